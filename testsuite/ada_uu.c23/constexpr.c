/* { dg-do run } GCC only */
#include "check.h"

constexpr int WHOLE = 2;
constexpr double HALF = 0.5;
struct span {
  int low, high, unnamed;
};
constexpr struct span SPAN = {.low = 4, .high = 6};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int, WHOLE)) value {
  int kind;
  double scale ADA_DEFAULT(HALF);
  union ADA_CASE(kind) ADA_NULL_WHEN(ADA_OTHERS) {
    int whole ADA_WHEN(WHOLE, (constexpr int){9});
    float real ADA_WHEN(ADA_THROUGH(SPAN.low, SPAN.high), SPAN.unnamed);
  } u;
};
typedef struct value whole_value ADA_CONSTRAINT(WHOLE);

int wrong(const struct value *v) {
  return v->kind == 5 ? v->u.whole : 0; /* { dg-warning "'u.whole' is read" } */
}

int right(const struct value *v) {
  return v->kind == 9 ? v->u.whole : v->kind == 0 ? (int)v->u.real
                                                  : 0;
}

int main(void) {
  struct value v = ada_default(struct value);
  CHECK(v.kind == 2 && v.scale == 0.5 && ada_in(v, whole_value));
}
