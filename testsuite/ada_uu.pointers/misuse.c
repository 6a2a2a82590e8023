// Each misuse gets one error.
#include <ada/unchecked_union.h>

#define TAGGED ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, int, 0))
#define UNCHECKED ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, bool))

// clang-format off
struct wide { int *p ADA_STRING; }; // { dg-error {'ADA_STRING' needs a 'char \*', but 'p' has type 'int \*'} }
struct buffer { char p[4] ADA_STRING; }; // { dg-error {needs a 'char \*'} }
struct number { int n ADA_OWNED; }; // { dg-error {'ADA_OWNED' needs a pointer to an object} }
struct untyped { void *p ADA_COUNT(n); int n; }; // { dg-error {'ADA_COUNT' needs a pointer to an object of a known size} }
struct callback { struct callback (*f)(void) ADA_OWNED; }; // { dg-error {needs a pointer to an object} }
struct elements { int **p ADA_COUNT(n) ADA_STRING; int n; }; // { dg-error {needs a 'char \*'} }
struct both { char *p ADA_STRING ADA_OWNED; }; // { dg-error {cannot have both} }
struct twice { char *p ADA_STRING ADA_STRING; }; // { dg-error {is given twice} }
char *variable ADA_STRING; // { dg-error {belongs on a member} }
typedef int *owner ADA_OWNED; // { dg-error {belongs on a member} }

struct absent { int *p ADA_COUNT(lenght); int length; }; // { dg-error {'lenght', is no member of the same struct; did you mean 'length'} }
struct real { int *p ADA_COUNT(n); float n; }; // { dg-error {must be an integer, but 'n' has type 'float'} }
struct itself { int *p ADA_COUNT(p); }; // { dg-error {must be an integer} }
struct outer { struct { int *p ADA_COUNT(n); } inner; int n; }; // { dg-error {is no member of the same struct} }
struct TAGGED other_variant { int k; union ADA_CASE(k) { int n ADA_WHEN(0); int *p ADA_WHEN(ADA_OTHERS) ADA_COUNT(n); }; }; // { dg-error {is no member} }
struct TAGGED governing { int k; union ADA_CASE(k) { int *p ADA_WHEN(ADA_OTHERS) ADA_COUNT(k); }; }; // { dg-error {other components depend on it} }
struct TAGGED counting { int k; int *p ADA_COUNT(k); };
struct TAGGED view { int k; union ADA_CASE(k) { int n ADA_WHEN(ADA_OTHERS); char *p ADA_OVERLAY ADA_STRING; }; }; // { dg-error {is an overlay} }

struct name { char *text ADA_STRING; };
union UNCHECKED direct { char *p ADA_WHEN(true) ADA_STRING; int n ADA_WHEN(false); }; // { dg-error {'p' of an unchecked union needs finalization \[B.3.3\(10\)\]} }
union UNCHECKED indirect { struct name p ADA_WHEN(true); int n ADA_WHEN(false); }; // { dg-error {'p.text' of an unchecked union needs finalization} }
struct UNCHECKED common { char *p ADA_STRING; union ADA_CASE(k) { int n ADA_WHEN(ADA_OTHERS); }; };
struct shared { _Atomic struct name name; }; // { dg-error {atomic member 'name' cannot hold} }
struct TAGGED parent { int k; char *p; };
struct ADA_DERIVED_FROM(struct parent) child { int k; char *p ADA_STRING; }; // { dg-error {is followed in another way} }

// A type may be complete in some units only.
struct handle { struct hidden *p ADA_OWNED; };
struct far { struct handle *handle ADA_OWNED; };
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(n)) note { int n; char text[] ADA_LENGTH(n); };
struct notes { struct note *p ADA_OWNED; };
struct bare { union { char *p ADA_STRING; int n; } u; };
struct linked { struct { int *raw; } *p ADA_OWNED; };
struct fixed { const int id; char *p ADA_STRING; };

void use(ada_stream *s, struct far far, struct notes notes, struct bare bare, struct name name, const struct name constant,
         struct linked linked, struct fixed fixed, struct wide wide, struct shared *shared, struct outer *outer) {
  ada_equal(far, far); // { dg-error {cannot follow 'p': its target 'struct hidden' is incomplete here} }
  ada_free(notes); // { dg-error {has no fixed size} }
  ada_copy(bare, bare); // { dg-error {nothing in .* says whether it is live} }
  ada_equal(name.text, name.text); // { dg-error {follows pointer 'text' only as a part of its struct} }
  ada_write(s, name.text); // { dg-error {only as a part of its struct} }
  ada_free(&name); // { dg-error {values, not pointers} }
  ada_free(linked.p->raw); // { dg-error {values, not pointers} }
  ada_free(constant); // { dg-error {needs a modifiable object} }
  ada_copy(constant, name); // { dg-error {needs a modifiable object to copy into} }
  ada_copy(fixed, fixed); // { dg-error {has a 'const' member} }
  ada_copy(name, linked); // { dg-error {has type 'struct linked', not 'struct name'} }
  ada_copy(name); // { dg-error {takes 2 operands} }
  ada_write(s, linked); // { dg-warning {moves the raw value of pointer 'p->raw'} }
  ada_write(s, name);
  ada_free(fixed);
  ada_free(wide);
  ada_free(*shared);
  ada_free(*outer);
}

struct hidden { int n; };
bool later(struct far far) { return ada_equal(far, far); }
