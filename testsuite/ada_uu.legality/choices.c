// 3.8.1
#include <ada/unchecked_union.h>
#include <limits.h>

enum shape { CIRCLE,
             ROUND = CIRCLE,
             SQUARE = 10,
             TRIANGLE,
             POLYGON = -5,
};
#define BY(type) union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, type))

BY(enum shape)
aliases_and_gaps {
  int a ADA_WHEN(ROUND);
  int b ADA_WHEN(POLYGON, ADA_THROUGH(SQUARE, TRIANGLE));
};
BY(enum shape)
over_gaps { int a ADA_WHEN(ADA_THROUGH(POLYGON, TRIANGLE)); };
BY(enum shape)
others_first {
  int a ADA_WHEN(ADA_OTHERS);
  int b ADA_WHEN(SQUARE);
};
BY(enum shape)
null_range {
  int a ADA_WHEN(ADA_OTHERS);
  int b ADA_WHEN(ADA_THROUGH(99, 1));
};
BY(enum shape)
ADA_NULL_WHEN(POLYGON)
ADA_NULL_WHEN(TRIANGLE)
nulls { int a ADA_WHEN(CIRCLE, SQUARE); };

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum shape)) missing { // { dg-message {discriminant 'kind' of type 'enum shape' declared here} }
  union ADA_CASE(kind) { // { dg-error {variant part does not cover 'POLYGON' and 'TRIANGLE' \[3.8.1\]} }
    // { dg-message {add a member for them, or 'ADA_NULL_WHEN\(POLYGON, TRIANGLE\)'} "" { target *-*-* } .-1 }
    int a ADA_WHEN(CIRCLE, SQUARE);
  } u;
};
BY(enum shape)
doubled {
  int a ADA_WHEN(CIRCLE, SQUARE); // { dg-message {first covered here} }
  int b ADA_WHEN(ADA_THROUGH(POLYGON, TRIANGLE)); // { dg-error {covers 'CIRCLE' and 'SQUARE' more than once \[3.8.1\]} }
};
BY(enum shape)
alias_twice {
  int a ADA_WHEN(CIRCLE, ROUND); // { dg-error {covers 'CIRCLE' more than once} }
  int b ADA_WHEN(ADA_OTHERS);
};
BY(enum shape)
no_literal { int a ADA_WHEN(3); }; // { dg-error {choice '3' is not a value of 'enum shape'.*\[3.8.1\]} }
BY(bool)
two_others {
  int a ADA_WHEN(ADA_OTHERS);
  int b ADA_WHEN(ADA_OTHERS); // { dg-error {'ADA_OTHERS' more than once} }
};
BY(bool)
not_alone { int a ADA_WHEN(true, ADA_OTHERS); }; // { dg-error {must stand alone} }
BY(bool)
not_alone_2 { int a ADA_WHEN(ADA_OTHERS, true); }; // { dg-error {must stand alone} }
BY(bool)
truth { int a ADA_WHEN(false); }; // { dg-error {does not cover 'true'} }
BY(char)
letters { int a ADA_WHEN(ADA_THROUGH(CHAR_MIN, 'a'), ADA_THROUGH('e', CHAR_MAX)); }; // { dg-error {does not cover ''b' .. 'd''} }
BY(unsigned)
negative {
  int a ADA_WHEN(-1); // { dg-error {choice '-1'} }
  int b ADA_WHEN(ADA_OTHERS);
};
BY(long long)
exact {
  int a ADA_WHEN(ADA_THROUGH(LLONG_MIN, -1));
  int b ADA_WHEN(ADA_THROUGH(0, LLONG_MAX));
};
BY(unsigned long long)
top { int a ADA_WHEN(ADA_THROUGH(0, ULLONG_MAX - 1)); }; // { dg-error {does not cover '18446744073709551615'} }

BY(bool)
no_choice {
  int a ADA_WHEN(false);
  int b; // { dg-error {member 'b' of a variant part has no choice \[3.8.1\]} }
};
BY(bool)
dropped_by_c {
  int a ADA_WHEN(false);
  ADA_WHEN(true)
  struct {
    int b;
  }; // { dg-error {has no choice} }
  // { dg-message {after the keyword: 'struct ADA_WHEN} "" { target *-*-* } .-1 }
};
BY(bool)
both { int a ADA_WHEN(ADA_OTHERS) ADA_OVERLAY; }; // { dg-error {both a variant and an overlay} }
struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, bool)) misspelt {
  union ADA_CASE(knid) { // { dg-error {'knid' is not a discriminant.*did you mean 'kind'} }
    int a ADA_WHEN(ADA_OTHERS);
  } u;
};
struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, bool)) in_array {
  union ADA_CASE(kind) {
    int a ADA_WHEN(ADA_OTHERS);
  } u[2]; // { dg-error {cannot stand in an array} }
};
