// B.3.3(7) for decimal floats, which not every target has.
#include <ada/unchecked_union.h>

union ADA_UNCHECKED_UNION() decimal {
  _Decimal32 d; // { dg-error {decimal floating-point type \[B.3.3\(7\)\]} }
};
