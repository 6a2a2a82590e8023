/* { dg-do run } GCC only */
/* { dg-plugin-options "check sanitize" } */
#include "check.h"
#include "number.h"

struct list {
  int count;
  tagged items[] __attribute__((counted_by(count)));
};

int wrong(struct list *p, int i) {
  return p->items[i].kind == REAL ? p->items[i].u.i : 0; /* { dg-warning "'u.i' is read" } */
}

__attribute__((noipa)) static int unguarded(struct list *p, int i) {
  return p->items[i].u.i;
}

int main(void) {
  struct list *p = calloc(1, sizeof *p + 2 * sizeof(tagged));
  p->count = 2;
  p->items[0].u.i = 3;
  p->items[1].kind = REAL;
  p->items[1].u.d = 0.1;
  CHECK(unguarded(p, 0) == 3 && !ada_equal(p->items[0], p->items[1]));
  RAISES(ADA_CONSTRAINT_ERROR, unguarded(p, 1));
  free(p);
}
