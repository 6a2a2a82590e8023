// What a stored tag adds: writes that it does not allow, and values of which nothing is claimed.
// { dg-do run }
// { dg-plugin-options "sanitize" }
#include "number.h"
#include "reports.h"

#define DEAD_WRITE(action, path)                                                           \
  do {                                                                                     \
    RAISES(ADA_PROGRAM_ERROR, action);                                                     \
    CHECK(strstr(raised_message, "'" path "' is written, but 'kind' does not select it")); \
  } while (0)

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)) partial {
  unsigned kind : 3;
  union ADA_CASE(kind) ADA_UNKNOWN_WHEN(ADA_OTHERS) {
    long long whole ADA_WHEN(0);
    double real ADA_WHEN(1);
  } u;
};

/* Objects are allocated at the size of their variant. */
union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sort, int)) ADA_NULL_WHEN(ADA_OTHERS) cell {
  int sort;
  struct {
    int sort;
    long count;
  } a ADA_WHEN(0);
  struct {
    int sort;
    long other;
  } b ADA_WHEN(1);
  struct {
    int sort;
    long wide[4];
  } c ADA_WHEN(2);
};

APART static int kind_of(const tagged *t) { return t->kind; }
APART static void set_kind(tagged *t, int kind) { t->kind = kind; }
APART static void set_whole(tagged *t, int i) { t->u.i = i; }
APART static void set_real(tagged *t) { t->u.d = 0.1; }
APART static void clear(tagged *t) { t->u.i = 0; }

APART static void converts(tagged *t) {
  t->u.i = 7;
  if (t->kind != INT)
    t->kind = INT;
}

APART static int in_a_local(int kind) {
  tagged t = {.kind = kind};
  t.u.i = 7;
  t.u.d = 0.1;
  return t.kind;
}

static void dead_writes(void) {
  static tagged t IN_ONE_PAGE, other;
  set_kind(&t, REAL);
  set_whole(&t, 7);
  set_real(&t);
  DEAD_WRITE(kind_of(&t), "u.i");
  other = t;
  DEAD_WRITE(kind_of(&other), "u.i");
  DEAD_WRITE(in_a_local(REAL), "u.i");

  set_kind(&t, INT);
  set_kind(&t, REAL);
  USE(kind_of(&t));
  clear(&t);
  USE(kind_of(&t));
  set_whole(&t, 0);
  USE(kind_of(&t));
  converts(&t);
  USE(kind_of(&t));
  set_real(&t);
  t = (tagged){.kind = INT};
  USE(kind_of(&t));
}

static void unknown_values(void) {
  static struct partial p;
  p.kind = 5;
  p.u.real = 0.1;
  USE(p.u.whole);
  p.kind = 0;
  REPORTS(p.u.whole, "u.whole", "u.real");
}

static void short_objects(void) {
  static long pool[8] IN_ONE_PAGE;
  union cell *volatile first = (union cell *)pool;
  first->sort = 1;
  first->b.other = 5;
  ((volatile long *)pool)[2] = 42;
  REPORTS(first->a.count, "a.count", "b.other");
}

int main(void) {
  dead_writes();
  unknown_values();
  short_objects();
}
