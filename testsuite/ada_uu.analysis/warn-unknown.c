// Where some values are unknown, the tag alone decides.
#include <ada/annotations.h>

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)) cell {
  int kind;
  union ADA_CASE(kind) ADA_UNKNOWN_WHEN(ADA_OTHERS) {
    long whole ADA_WHEN(1);
    double real ADA_WHEN(2);
  } u;
};

long after_a_write(struct cell *c, int again) {
  if (again)
    c->u.real = 1;
  return c->kind == 2 ? c->u.whole : 0; // { dg-warning {'u.whole' is read, but 'kind' is '2'} }
}

long with_no_tag(struct cell *c) {
  c->u.real = 1;
  return c->u.whole;
}

long before_its_tag(struct cell *c) {
  if (c->kind != 2)
    return 0;
  c->u.whole = 1;
  long whole = c->u.whole;
  c->kind = 1;
  return whole;
}
