/* The same types as streams_in_ada.adb declares for itself, so that the generated spec plays no part. */
#include <ada/unchecked_union.h>

enum color { RED = 1,
             GREEN = 1000,
             BLUE = 2000,
};

#define COMPONENTS                              \
  {                                             \
    char initial;                               \
    union ADA_CASE(color) ADA_NULL_WHEN(BLUE) { \
      struct ADA_WHEN(RED) {                    \
        bool flag;                              \
        int bits : 5;                           \
        short grid[2][2];                       \
      };                                        \
      struct ADA_WHEN(GREEN) {                  \
        double real;                            \
        float single;                           \
        long long wide;                         \
      };                                        \
    };                                          \
    enum color color;                           \
    unsigned char last;                         \
  }

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(color, enum color, BLUE)) defaulted COMPONENTS;
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(color, enum color)) plain COMPONENTS;
