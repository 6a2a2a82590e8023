// The same on every target but for the byte order. sample.txt and version-1.json are its reports.
#include <ada/unchecked_union.h>

enum kind { NONE,
            SHORT = 2,
            BITS,
            NESTED,
};

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_wide, bool)) character {
  char narrow ADA_WHEN(false);
  short wide ADA_WHEN(true);
};

struct __attribute__((aligned(16))) ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, NONE),
                                                       ADA_DISCRIMINANT(is_wide, bool, false)) sample {
  bool is_wide;
  union ADA_CASE(kind) ADA_NULL_WHEN(NONE) {
    union character letter ADA_WHEN(SHORT) ADA_CONSTRAINT(ADA_OWN(is_wide));
    struct {
      unsigned low : 3, high : 7;
      int count;
    } bits ADA_WHEN(BITS);
    union ADA_CASE(is_wide) {
      char text[5] ADA_WHEN(false);
      float real ADA_WHEN(ADA_OTHERS);
    } nested ADA_WHEN(NESTED);
    unsigned char raw[12] ADA_OVERLAY;
  } u;
  enum kind kind;
};
