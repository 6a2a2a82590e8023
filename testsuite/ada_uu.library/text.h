/* A record with a string among its variants. */
#include <ada/annotations.h>
#include <stdio.h>
#include <string.h>

enum { WHOLE,
       TEXT };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) value {
  int kind;
  union ADA_CASE(kind) {
    int whole ADA_WHEN(WHOLE);
    char text[32] ADA_WHEN(ADA_OTHERS);
  } u;
};
