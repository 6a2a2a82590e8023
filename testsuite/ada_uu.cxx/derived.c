// C and C++ must lay these out alike. GCC only.
#include "number.h"

struct __attribute__((packed)) ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind)) packed {
  char first;
  enum kind kind;
  unsigned bits : 3;
  union ADA_CASE(kind) {
    int i ADA_WHEN(INT);
    double d ADA_WHEN(ADA_OTHERS);
  };
};
ADA_DERIVE_UNCHECKED(bare, struct packed);

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum kind)) either {
  int i ADA_WHEN(INT);
  double d ADA_WHEN(ADA_OTHERS);
};
ADA_DERIVE_CHECKED(tagged_either, union either);

double use(tagged a, bare b, tagged_either c) { return (int)a.kind + a.u.pair.b + b.bits + b.d + (int)c.kind + c.i; }
