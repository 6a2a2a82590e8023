/* A dynamic value, as an interpreter has it. */
#ifndef VALUE_H
#define VALUE_H

#include <ada/unchecked_union.h>

enum type { NIL,
            NUMBER,
            STRING,
            LIST,
            SYMBOL,
};
enum exactness { EXACT,
                 INEXACT,
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(exactness, enum exactness)) number {
  enum exactness exactness;
  union ADA_CASE(exactness) {
    long whole ADA_WHEN(EXACT);
    double real ADA_WHEN(INEXACT);
  };
};

typedef struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, enum type, NIL)) value {
  enum type type;
  int line;
  union ADA_CASE(type) ADA_NULL_WHEN(NIL) {
    struct number number ADA_WHEN(NUMBER);
    const char *string ADA_WHEN(STRING);
    struct {
      struct value *items;
      int count;
    } list ADA_WHEN(LIST);
    char symbol[16] ADA_WHEN(SYMBOL);
    unsigned char bytes[16] ADA_OVERLAY;
  } as;
} value;

#endif
