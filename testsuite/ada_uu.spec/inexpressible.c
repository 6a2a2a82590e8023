// { dg-plugin-options "ada-spec=never_written.ads" }
#include <ada/unchecked_union.h>

#define RECORD struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, int))
typedef int vector __attribute__((vector_size(16)));

RECORD flexible { // { dg-error {Ada cannot express 'struct flexible': in 'rest', the length.*\[ada-spec\]} }
  int k;
  char rest[];
};
RECORD vectors { // { dg-error {in 'inner', in 'v', .* a vector type} }
  int k;
  struct {
    vector v;
  } inner;
};
RECORD points_to_one {
  int k;
  vector *v;
  struct flexible *f;
};
