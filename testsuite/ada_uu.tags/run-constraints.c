// Constraints that are not static, and constraints on pointers. GCC only.
// { dg-do run }
// { dg-plugin-options "check no-warn=wrong-variant no-warn=dead-write" }
#include "check.h"
#include "number.h"

#define OPAQUE __attribute__((noipa))

typedef const struct number *real_pointer ADA_CONSTRAINT(REAL);
struct holder {
  struct number *whole ADA_CONSTRAINT(INT);
  real_pointer real;
};

OPAQUE static bool same(enum kind k, struct number a ADA_CONSTRAINT(k), const struct number *b ADA_CONSTRAINT(k)) {
  k = PAIR; // too late to matter
  return ada_equal(a, *b);
}

OPAQUE static int whole_of(unsigned long label; const struct number *n ADA_CONSTRAINT(label >> 8), unsigned long label) {
  return n->u.i;
}

OPAQUE static int count_whole(const struct number *all, const enum kind *kinds, int count) {
  int whole = 0;
  for (int i = 0; i < count; i++) {
    struct number n ADA_CONSTRAINT(kinds[i]) = all[i];
    int nested(int k, struct number m ADA_CONSTRAINT(k)) { return ada_equal(m, n); }
    whole += ada_in(n, int_number) + 10 * nested(INT, all[0]);
  }
  return whole;
}

int main(void) {
  static struct number one = {.u.i = 1};
  static struct number zero = {.u.d = 0.0};
  static struct number minus_zero = {.u.d = -0.0};
  CHECK(same(REAL, zero, &minus_zero) && !same(INT, zero, &one));
  RAISES(ADA_CONSTRAINT_ERROR, same(7, zero, &zero));
  CHECK(whole_of(&one, INT << 8 | 3) == 1);
  RAISES(ADA_CONSTRAINT_ERROR, whole_of(&zero, REAL << 8));
  CHECK(count_whole((struct number[]){one, zero, one}, (enum kind[]){INT, REAL, INT}, 3) == 22);
  struct holder h = {&one, &zero};
  real_pointer other = &minus_zero;
  CHECK(ada_equal(*h.real, other[0]) && ada_in(*h.whole, int_number) && !ada_equal(*h.whole, *other));
}
