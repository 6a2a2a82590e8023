// Confirming clauses: 13.3 and 13.5.1.
#include <ada/unchecked_union.h>

#define RECORD struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(flag, bool))

RECORD ADA_SIZE(96) ADA_ALIGNMENT(4) good {
  bool flag ADA_AT(0, 0, 7);
  unsigned low : 3 ADA_AT(1, 0, 2), high : 9 ADA_AT(0, 11, 19);
  union ADA_CASE(flag) ADA_AT(4, 0, 63) {
    struct {
      short a ADA_AT(4, 0, 15);
      int b ADA_AT(8, 0, 31);
    } pair ADA_WHEN(true);
    char c ADA_WHEN(false) ADA_AT(4, 0, 7);
  };
};
RECORD __attribute__((packed)) packed {
  bool flag;
  int i ADA_AT(1, 0, 31);
}
ADA_SIZE(40)
ADA_ALIGNMENT(1);
RECORD __attribute__((aligned(32))) ADA_ALIGNMENT(32) ADA_SIZE(256) aligned { bool flag; };
RECORD __attribute__((scalar_storage_order("big-endian"))) ordered {
  bool flag;
  unsigned short a : 4 ADA_AT(1, 0, 3);
};
ADA_DERIVE_UNCHECKED(moves_members, struct good);
typedef struct good good_t ADA_SIZE(96);
struct plain {
  char c;
  short s ADA_AT(2, 0, 15);
};

RECORD ADA_SIZE(32) size { // { dg-error {size of 'struct size' is declared as 32 bits but is 64 \[13.3\]} }
  bool flag;
  int i;
};
RECORD ADA_ALIGNMENT(8) alignment { bool flag; }; // { dg-error {declared as 8 bytes but is 1 \[13.3\]} }
typedef short half ADA_SIZE(8); // { dg-error {declared as 8 bits but is 16} }
RECORD place {
  bool flag;
  int i ADA_AT(1, 0, 31); // { dg-error {'i' is declared at 1 range 0 .. 31 but is at 4 range 0 .. 31 \[13.5.1\]} }
  unsigned b : 3 ADA_AT(8, 0, 3); // { dg-error {but is at 8 range 0 .. 2} }
  struct {
    char c ADA_AT(0, 0, 7); // { dg-error {'inner.c' is declared at 0} }
  } inner;
};
RECORD negative {
  bool flag;
  char c ADA_AT(2, -8, -1); // { dg-error {\[13.5.1\]} }
};
struct plain_wrong {
  char c;
  short s ADA_AT(1, 0, 15); // { dg-error {but is at 2} }
};
struct plain_malformed {
  int : 3 ADA_AT(0, 0, 2); // { dg-error {belongs on a member} }
  short s ADA_AT(2, "first", 15); // { dg-error {takes three integer constants} }
};
