// 3.4, 4.6 and 13.6
#include "number.h"

struct plain {
  int i;
};
ADA_DERIVE_CHECKED(d1, struct plain); // { dg-error {complete type with discriminants \[3.4\]} }
ADA_DERIVE_UNCHECKED(d2, struct nowhere); // { dg-error {complete type with discriminants} }
bool silent_after_error(d1 a) { return ada_equal(a, a); }

#define DERIVED struct ADA_DERIVED_FROM(struct number)
#define PAIR_MEMBER \
  struct {          \
    char a;         \
    short b;        \
  } pair
DERIVED good {
  union {
    PAIR_MEMBER;
    double d;
    int i;
  };
  char unit;
};
DERIVED extra {
  char unit;
  int more; // { dg-error {'more' has no counterpart in the parent type 'struct number' \[4.6\]} }
  union {
    int i;
    double d;
    PAIR_MEMBER;
  } u;
};
DERIVED lacking { // { dg-error {'unit' of 'struct number' has no counterpart in the derived type} }
  union {
    int i;
    double d;
    PAIR_MEMBER;
  } u;
};
DERIVED retyped {
  char unit;
  union {
    long i; // { dg-error {'u.i' has another subtype} }
    double d;
    PAIR_MEMBER;
  } u;
};
DERIVED moved {
  char unit;
  union ADA_CASE(kind) {
    int i ADA_WHEN(REAL); // { dg-error {'u.i' belongs to another variant} }
    double d ADA_WHEN(INT);
    PAIR_MEMBER;
  } u;
};
DERIVED ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum kind, REAL)) other_default { // { dg-error {discriminants of 'struct other_default' differ} }
  char unit;
  union {
    int i;
    double d;
    PAIR_MEMBER;
  } u;
};

DERIVED swapped {
  char unit;
  union {
    int i;
    double d;
    struct {
      short b;
      char a;
    } pair;
  } u;
};
void convert(struct number *unknown, pair_number *known) {
  ada_convert(struct good, *unknown);
  ada_convert(struct swapped, *known);
  ada_convert(struct swapped, *unknown); // { dg-error {without inferable discriminants \[4.6\]} }
}
