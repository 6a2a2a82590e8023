// Lengths, defaults and flags (3.7, 3.8), and the operations that came with them.
#include "number.h"

#define COUNTED ADA_VARIANT_RECORD(ADA_DISCRIMINANT(n, int, 0))

// clang-format off
struct COUNTED not_array { int n; int a ADA_LENGTH(n); }; // { dg-error {needs a component that is an array} }
struct COUNTED unknown { int n; int a[2] ADA_LENGTH(m); }; // { dg-error {'m' is not a discriminant} }
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, enum kind)) by_enum { enum kind k; int a[2] ADA_LENGTH(k); }; // { dg-error {cannot be a length} }
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(n, int, 3)) too_long { int n; int a[2] ADA_LENGTH(n); }; // { dg-error {is no length of 'a'} }
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(n, int)) unchecked { int a[2] ADA_LENGTH(n) ADA_WHEN(ADA_OTHERS); }; // { dg-error {B.3.3\(8\)} }
struct stray { int n; int a[2] ADA_LENGTH(n); }; // { dg-error {outside any type with discriminants} }
struct COUNTED whole { int n; int a[2]; };
struct ADA_DERIVED_FROM(struct whole) cut { int n; int a[2] ADA_LENGTH(n); }; // { dg-error {has another length} }

struct COUNTED on_tag { int n ADA_DEFAULT(1); }; // { dg-error {belongs in 'ADA_DISCRIMINANT'} }
struct COUNTED too_wide { int n; int a : 2 ADA_DEFAULT(2); }; // { dg-error {that its bits can hold} }
struct COUNTED no_literal { int n; enum kind a ADA_DEFAULT(9); }; // { dg-error {not a value of 'enum kind'} }
struct COUNTED real { int n; int a ADA_DEFAULT(1.5); }; // { dg-error {not a value of 'int'} }
struct COUNTED long_text { int n; char a[2] ADA_DEFAULT("abc"); }; // { dg-error {not a value} }
struct COUNTED address { int n; int *a ADA_DEFAULT("abc"); }; // { dg-error {not a value} }
struct COUNTED record { int n; tagged a ADA_DEFAULT(0); }; // { dg-error {cannot have a default} }
extern int variable;
struct COUNTED dynamic { int n; int a ADA_DEFAULT(variable); }; // { dg-error {takes one constant} }
struct ADA_FLAGS no_enum { int a; }; // { dg-error {belongs on an enum} }

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(n, int)) packet { int n; char data[] ADA_LENGTH(n); };
typedef struct packet long_packet ADA_CONSTRAINT(4);
struct framed { int head; struct packet packet; };
struct plain { int a; };
// clang-format on
bool same(const struct plain *, const struct plain *);
ADA_OVERRIDE(struct plain, equal, same);
struct other {
  int a;
};
int narrow_hash(const struct other *);
ADA_OVERRIDE(struct other, hash, narrow_hash); // { dg-error {must be 'uint64_t \(const} }
struct packet by_value(void);

void wrong(struct packet *p, struct framed *f, struct plain (*plains)[2], char *text) {
  ada_convert(struct packet, *p); // { dg-error {lose its array 'data'} }
  ada_valid(by_value()); // { dg-error {lose its array 'data'} }
  ada_valid(*f); // { dg-error {'packet.data', a flexible array that is not its own last} }
  ada_default(struct packet); // { dg-error {neither a constraint nor defaults.*\[3.3.1\]} }
  ada_default(long_packet); // { dg-error {no room for 4 elements of 'data'} }
  ada_default(int[2]); // { dg-error {is an array} }
  ada_default(void); // { dg-error {complete object type} }
  ada_hash(*plains); // { dg-error {must override 'hash' too} }
  ada_image(text, text, 1); // { dg-error {takes a 'char \*', a size and a value} }
}
