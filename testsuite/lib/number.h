/* A small family of types that many tests share. */
#ifndef NUMBER_H
#define NUMBER_H

#include <ada/unchecked_union.h>

enum kind { INT,
            REAL,
            PAIR,
};

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum kind, INT)) number {
  char unit;
  union ADA_CASE(kind) {
    int i ADA_WHEN(INT);
    double d ADA_WHEN(REAL);
    struct {
      char a;
      short b;
    } pair ADA_WHEN(PAIR);
  } u;
};
typedef struct number int_number ADA_CONSTRAINT(INT);
typedef struct number real_number ADA_CONSTRAINT(REAL);
typedef struct number pair_number ADA_CONSTRAINT(PAIR);

ADA_DERIVE_CHECKED(tagged, struct number);
typedef tagged int_tagged ADA_CONSTRAINT(INT);
typedef tagged real_tagged ADA_CONSTRAINT(REAL);

#endif
