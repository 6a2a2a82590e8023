/* A record whose tag is a plain int. */
#include <ada/unchecked_union.h>

enum { ONE,
       MANY,
       REAL,
       NAME,
       KEYWORD,
       LAST_KEYWORD = 7 };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sort)) item {
  int sort;
  union ADA_CASE(sort) ADA_NULL_WHEN(ADA_OTHERS) {
    long one ADA_WHEN(ONE);
    struct item *many ADA_WHEN(MANY);
    double real ADA_WHEN(REAL);
    const char *spelling ADA_WHEN(NAME, ADA_THROUGH(KEYWORD, LAST_KEYWORD));
  } u;
};
