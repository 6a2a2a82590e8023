// A derived type keeps the packing that a pragma gave its parent.
// { dg-do run }
#include "check.h"

#define MEMBERS                   \
  char c;                         \
  int n;                          \
  union ADA_CASE(kind) {          \
    int i ADA_WHEN(0);            \
    short s ADA_WHEN(ADA_OTHERS); \
  } u

#pragma pack(push, 1)
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, char)) by_one {
  char kind;
  MEMBERS;
};
#pragma pack(2)
struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, int)) by_two {
  MEMBERS;
};
#pragma pack(4)
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, int)) bits {
  int tag;
  unsigned a : 20, b : 20, c : 20;
};
#pragma pack(pop)

ADA_DERIVE_UNCHECKED(untagged, struct by_one);
ADA_DERIVE_CHECKED(tagged, struct by_two);
ADA_DERIVE_CHECKED(same_bits, struct bits);

int main(void) {
  CHECK(sizeof(untagged) == 9 && offsetof(untagged, n) == 1);
  CHECK(sizeof(tagged) == 14 && _Alignof(tagged) == 2 && sizeof(same_bits) == 12);
  untagged x = ada_convert(untagged, (struct by_one){1, 'c', 7, {.s = 3}});
  CHECK(x.n == 7 && x.u.s == 3);
  return 0;
}
