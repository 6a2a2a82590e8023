/* { dg-do run } GCC only */
/* { dg-plugin-options "check" } */
#include "check.h"

#define MAYBE(T)                                                     \
  struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(has, bool)) maybe_##T { \
    bool has;                                                        \
    union ADA_CASE(has) {                                            \
      int error ADA_WHEN(false);                                     \
      T value ADA_WHEN(true);                                        \
    };                                                               \
  }

[[gnu::noipa]] static float right(MAYBE(float) * p, void *same) {
  MAYBE(float) *q = same;
  p->has = false;
  p->error = 1;
  q->has = true;
  q->value = 1;
  return p->value;
}

[[gnu::noipa]] static int wrong(MAYBE(float) * p, void *same) {
  MAYBE(float) *q = same;
  p->has = false;
  p->error = 1;
  q->has = true;
  q->value = 1;
  return p->error;
}

/* The same members with other choices are another type, though C lets the two be one object. */
[[gnu::noipa]] static float otherwise(MAYBE(float) * p, void *same) {
  p->has = false;
  p->error = 1;
  {
    struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(has, bool)) maybe_float {
      bool has;
      union ADA_CASE(has) {
        int error ADA_WHEN(true);
        float value ADA_WHEN(false);
      };
    } *q = same;
    q->has = true;
    q->error = 0;
  }
  return p->value;
}

int main(void) {
  MAYBE(float)
  x = {};
  CHECK(right(&x, &x) == 1);
  {
    MAYBE(float)
    y = {.has = true, .value = 1};
    CHECK(ada_equal(x, y) && ada_hash(x) == ada_hash(y));
    y.value = 2;
    CHECK(!ada_equal(y, x));
  }
  RAISES(ADA_CONSTRAINT_ERROR, wrong(&x, &x));
  CHECK(otherwise(&x, &x) == 0);
}
