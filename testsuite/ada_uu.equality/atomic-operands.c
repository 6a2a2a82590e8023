/* An atomic operand keeps the constraint of its declaration. */
/* { dg-do run } */
#include "check.h"

enum sort { WHOLE,
            REAL };
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(sort, enum sort, WHOLE)) small {
  int whole ADA_WHEN(WHOLE);
  float real ADA_WHEN(REAL);
};
typedef union small real_small ADA_CONSTRAINT(REAL);

static _Atomic real_small zeros[2];
static _Atomic union small negative ADA_CONSTRAINT(REAL);

int main(void) {
  negative = (union small){.real = -0.0F};
  _Atomic real_small *next = zeros;
  CHECK(ada_equal(zeros[0], negative));
  CHECK(ada_equal(*next++, negative) && next == zeros + 1);
  CHECK(ada_in(negative, real_small));
}
