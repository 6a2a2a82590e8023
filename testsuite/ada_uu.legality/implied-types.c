#include <ada/annotations.h>

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind)) unstored { /* { dg-error "with types.*'kind' has none" } */
  int whole ADA_WHEN(ADA_OTHERS);
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)) misspelt { /* { dg-error "did you mean 'king'" } */
  int king;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)) real { /* { dg-error "of a discrete type" } */
  double kind;
};

enum wide { SMALL,
            LARGE = 0x80000000 };
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) too_wide {
  enum wide kind; /* { dg-error "cannot hold" } */
};
