/* A correct program, which must build and behave as it does without the sanitizer. GCC only */
#include <stddef.h>
#include <stdlib.h>

struct value {
  int tag;
  union {
    long whole;
    double real;
  } as;
};

/* It would overflow the stack if its last call were no jump. */
static struct value (*volatile next)(struct value *, long);

static struct value count_down(struct value *top, long left) {
  struct value copy = *top;
  if (!left)
    return copy;
  copy.as.whole++;
  *top = copy;
  return next(top, left - 1);
}

void not_folded(void) __attribute__((error("a local union is no longer folded")));

static void folds(void) {
  struct value v;
  v.as.whole = 4;
  if (v.as.whole != 4)
    not_folded();
}

/* A resolver of a static program runs before there is thread-local storage. */
__attribute__((noipa)) static int is_set(struct value v) { return v.as.whole != 0; }
static int zero(void) { return 0; }
static int (*choose(void))(void) { return is_set((struct value){.as.whole = 1}) ? zero : NULL; }
int chosen(void) __attribute__((ifunc("choose")));

union event {
  struct {
    int type;
  } any;
  struct {
    int type;
    double when;
  } timer;
};

__attribute__((noipa)) static int type_of(const union event *e) { return e->any.type; }

struct node {
  int kind;
  union {
    int small;
    long large[3];
  } u;
};

/* Neither the padding nor what lies past a short block is for Valgrind, or GCC, to complain of. */
static int uses_the_heap(int input) {
  union event *e = malloc(sizeof *e);
  struct node *n = malloc(offsetof(struct node, u) + sizeof(int));
  if (!e || !n)
    abort();
  e->timer.type = input;
  n->u.small = input;
  int difference = type_of(e) - n->u.small;
  free(e);
  free(n);
  return difference;
}

int main(int count, char **words) {
  const long depth = 1000000;
  struct value v = {0};
  (void)words;
  next = count_down;
  folds();
  /* Only some targets jump to a function whose result is in memory. */
  return next(&v, DEEP ? depth : 1).as.whole != (DEEP ? depth : 1) || chosen() || uses_the_heap(count);
}
