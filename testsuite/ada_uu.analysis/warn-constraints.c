// Reads, writes, initializers and assignments against a static constraint.
#include "number.h"

#include <string.h>

int_number global = {.u.d = 1.5}; // { dg-warning {'u.d' is written, but 'kind' is constrained to 'INT' \[wrong-variant\]} }
real_number zero = {0}, empty = {}, right = {.u.d = 1.5};
int_tagged wrong_tag = {.kind = REAL}; // { dg-warning {'kind' is set to 'REAL' but is constrained to 'INT'} }
real_tagged blank = {0};
real_number table[2] = {{0}, {.u.i = 1}}; // { dg-warning {'u.i' is written} }

void takes(int_number);
void takes_constrained(struct number n ADA_CONSTRAINT(INT));

double reads(const int_number *p, struct number own ADA_CONSTRAINT(PAIR), struct number any) {
  double sum = p->u.i + own.u.pair.a + any.u.d;
  sum += p->u.d; // { dg-warning {'u.d' is read, but 'kind' is constrained to 'INT'} }
  sum += own.u.i; // { dg-warning {constrained to 'PAIR'} }
  sum += table[1].u.i; // { dg-warning {constrained to 'REAL'} }
  sum += ada_view(any, REAL).u.i; // { dg-warning {'REAL'} }
  sum += ada_qualify(int_number, any).u.d; // { dg-warning {'INT'} }
  return sum + ada_unchecked(p->u.d);
}

int by_view(struct number *n, enum kind kind) {
  if (kind == REAL)
    return ada_view(*n, kind).u.i; // { dg-warning {'kind' is 'REAL'} }
  return ada_view(*n, kind).u.i;
}

int_number writes(int_number *p, real_number r, int_tagged *t, struct number any) {
  real_number local = {0};
  real_number other = {.u.i = 0}; // { dg-warning {'u.i' is written} }
  int_number copy = r; // { dg-warning {whose 'kind' is 'REAL' is used where it is constrained to 'INT'} }
  p->u.d = 1; // { dg-warning {'u.d' is written} }
  ada_unchecked(p->u.d) = 1;
  p->u.i = 1;
  t->kind = INT;
  t->kind = PAIR; // { dg-warning {set to 'PAIR'} }
  *p = any;
  *p = local; // { dg-warning {is used where} }
  *p = (struct number){.u.d = 2}; // { dg-warning {'u.d' is written} }
  *p = (struct number){0};
  takes(copy);
  takes(other); // { dg-warning {is used where} }
  takes_constrained(r); // { dg-warning {is used where} }
  return r; // { dg-warning {is used where} }
}

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind)) holder {
  enum kind kind;
  struct number number ADA_CONSTRAINT(ADA_OWN(kind));
};

double per_object(const struct holder *h) {
  return h->kind == INT ? h->number.u.d : h->number.u.d + 1; // { dg-warning {'number.u.d' is read, but 'kind' is 'INT'} }
}

// The example of B.3.3's note 11.
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(flag, bool, false)) t {
  float f1 ADA_WHEN(false);
  int f2 ADA_WHEN(true);
};

int erroneous(void) {
  union t x = {.f1 = 0.0F};
  return x.f2; // { dg-warning {'f2' is read, but another variant was written last} }
}

int nothing_chosen(void) {
  union t x = {0};
  union t y = {};
  union t z;
  z.f1 = 1;
  memset(&z, 0, sizeof z);
  return x.f2 + y.f2 + z.f2;
}
