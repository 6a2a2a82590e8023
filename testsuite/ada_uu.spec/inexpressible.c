// { dg-plugin-options "ada-spec=never_written.ads" }
#include <ada/unchecked_union.h>

#define RECORD struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, int))
typedef int vector __attribute__((vector_size(16)));

RECORD flexible { int k; char rest[]; }; // { dg-error {Ada cannot express 'struct flexible': in 'rest', the length.*\[ada-spec\]} }
RECORD vectors { int k; struct { vector v; } inner; }; // { dg-error {in 'inner', in 'v', .* a vector type} }
RECORD points_to_one { int k; vector *v; struct flexible *f; };
