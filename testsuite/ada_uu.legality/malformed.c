// Each mistake gets one error. A second one on any line would be excess.
#include <ada/unchecked_union.h>

#define FLAG ADA_DISCRIMINANT(flag, bool)
#define ANY int i ADA_WHEN(ADA_OTHERS);
extern int variable;

union __attribute__((ada_unchecked_union("k"))) m1 { // { dg-error {'ADA_UNCHECKED_UNION' takes discriminants} }
  ANY
};
union __attribute__((ada_unchecked_union(1, 2))) m2 { // { dg-error {takes discriminants} }
  ANY
};
union __attribute__((ada_unchecked_union("k", 1.5))) m3 { // { dg-error {not a static discrete value} }
  ANY
};
union __attribute__((ada_unchecked_union("a b", 1))) m4 { // { dg-error {must be an identifier} }
  ANY
};
union __attribute__((ada_unchecked_union("k", undeclared))) m5 { // { dg-error {undeclared} }
  ANY
};
union ADA_VARIANT_RECORD() m6 { // { dg-error {'ADA_VARIANT_RECORD' takes discriminants} }
  ANY
};
union ADA_UNCHECKED_UNION(FLAG) m7 {
  int i ADA_WHEN(); // { dg-error {'ADA_WHEN' takes constants} }
};
union ADA_UNCHECKED_UNION(FLAG) m8 {
  int i ADA_WHEN(variable); // { dg-error {not a static discrete value \[3.8.1\]} }
};
union ADA_UNCHECKED_UNION(FLAG) m9 {
  int i ADA_WHEN("text"); // { dg-error {takes constants} }
};
union ADA_UNCHECKED_UNION(FLAG) m10 {
  int i ADA_WHEN(true) ADA_WHEN(false); // { dg-error {'ADA_WHEN' is given twice} }
};
union ADA_UNCHECKED_UNION(FLAG) m11 {
  struct missing i ADA_WHEN(true); // { dg-error {incomplete type} }
};
bool silent_after_error(union m7 a) { return ada_equal(a, a); }

typedef union {
  ANY
} on_typedef ADA_UNCHECKED_UNION(FLAG); // { dg-error {after its keyword or its closing brace} }
typedef on_typedef silent ADA_CONSTRAINT(true);
int on_variable ADA_WHEN(1); // { dg-error {'ADA_WHEN' belongs on a member of a variant part} }
struct ADA_CASE(flag) on_struct { // { dg-error {'ADA_CASE' belongs on a union} }
  int i;
};
int ranged ADA_RANGE(0, 1); // { dg-error {belongs on a typedef} }
int suppressed ADA_SUPPRESS; // { dg-error {belongs on a function} }

struct not_annotated {
  union ADA_CASE(flag) { // { dg-error {'ADA_CASE' stands outside any type with discriminants} }
    int a ADA_WHEN(true);
    int b ADA_WHEN(false);
  } u;
};
union no_case {
  int a ADA_WHEN(true);
  int b ADA_WHEN(false); // { dg-error {'ADA_WHEN' stands outside any variant part} }
};
struct ADA_VARIANT_RECORD(FLAG) common_member {
  bool flag;
  int a ADA_WHEN(true); // { dg-error {stands outside any variant part} }
};

// The type that encloses this one may be declared in another header.
union ADA_CASE(flag) payload {
  ANY
};
