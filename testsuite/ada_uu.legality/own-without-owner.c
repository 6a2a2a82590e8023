// An operand that does not reach out to the owner has no value for an ADA_OWN in it.
#include <ada/unchecked_union.h>

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(big, bool)) payload {
  char small ADA_WHEN(false);
  int large ADA_WHEN(true);
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(big)) owner {
  bool big;
  struct {
    union payload items[20] ADA_CONSTRAINT(ADA_OWN(big));
  } inner;
};

bool whole(struct owner *a, struct owner *b) { return ada_equal(*a, *b); }
bool part(struct owner *a, struct owner *b) { return ada_equal(a->inner, b->inner); } // { dg-warning {will raise Program_Error} }

struct plain {
  bool big;
  union payload items[20] ADA_CONSTRAINT(ADA_OWN(big)); // { dg-error {stands outside any type} }
};

bool same(struct plain *a, struct plain *b) { return ada_equal(*a, *b); } // { dg-warning {will raise Program_Error} }
bool hashes(struct plain *a) { return ada_hash(*a) != 0; } // { dg-warning {will raise Program_Error} }
bool valid(struct plain *a) { return ada_valid(*a); }
void show(struct plain *a, char *text) { ada_image(text, 99, *a); }
