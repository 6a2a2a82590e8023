// 3.7.1
#include "number.h"

struct number variable ADA_CONSTRAINT(REAL);
struct number table[2][3] ADA_CONSTRAINT(PAIR);
void parameters(struct number n ADA_CONSTRAINT(INT), struct number all[] ADA_CONSTRAINT(INT));
extern struct number variable ADA_CONSTRAINT(REAL);

typedef struct number c1 ADA_CONSTRAINT(3); // { dg-error {constraint '3' is not a value of 'enum kind'.*\[3.7.1\]} }
typedef struct number c2 ADA_CONSTRAINT(INT, INT); // { dg-error {has 2 values, but 'struct number' has 1 discriminant \[3.7.1\]} }
typedef int_number c3 ADA_CONSTRAINT(INT); // { dg-error {'int_number' is already constrained \[3.7.1\]} }
int_number c4[2] ADA_CONSTRAINT(REAL); // { dg-error {already constrained} }
int c5 ADA_CONSTRAINT(INT); // { dg-error {'int' has no discriminants to constrain \[3.7.1\]} }
struct number **c6 ADA_CONSTRAINT(INT); // { dg-error {no discriminants} }
struct number c7 ADA_CONSTRAINT(ADA_OWN(kind)); // { dg-error {'ADA_OWN' may only constrain a member} }
struct number c8(void) ADA_CONSTRAINT(INT); // { dg-error {belongs on a typedef, variable} }
extern struct number c9 ADA_CONSTRAINT(INT);
struct number c9 ADA_CONSTRAINT(REAL); // { dg-error {differs from an earlier declaration} }
bool silent_after_error(c1 a, c1 b) { return ada_equal(a, b); }

void not_static(enum kind k) {
  static struct number n ADA_CONSTRAINT(k); // { dg-error {not a static discrete value \[3.7.1\]} }
}

enum other { ONE,
             TWO,
             THREE,
};
#define HOLDER(type) struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, type))
HOLDER(enum kind)
good {
  enum kind tag;
  struct number n ADA_CONSTRAINT(ADA_OWN(tag));
};
HOLDER(enum kind)
h1 {
  int tag;
  struct number n ADA_CONSTRAINT(ADA_OWN(tab)); // { dg-error {'tab' is not a discriminant.*did you mean 'tag'} }
};
HOLDER(enum other)
h2 {
  int tag;
  struct number n ADA_CONSTRAINT(ADA_OWN(tag)); // { dg-error {of type 'enum other', not 'enum kind'} }
};
HOLDER(unsigned char)
h3 {
  int tag;
  struct number n ADA_CONSTRAINT(ADA_OWN(tag)); // { dg-error {can be '3 .. 255'} }
};
HOLDER(int)
narrowed_by_variant {
  int tag;
  union ADA_CASE(tag) ADA_NULL_WHEN(ADA_OTHERS) {
    struct number n ADA_CONSTRAINT(ADA_OWN(tag)) ADA_WHEN(0, 1);
  } u;
};
struct plain {
  struct number n ADA_CONSTRAINT(ADA_OWN(tag)); // { dg-error {'ADA_OWN' stands outside any type with discriminants} }
};

// The type is still incomplete where these stand.
typedef struct node leaf ADA_CONSTRAINT(true);
typedef struct node wrong ADA_CONSTRAINT(2); // { dg-error {constraint '2'} }
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_leaf, bool)) node {
  bool is_leaf;
  leaf *first;
};
