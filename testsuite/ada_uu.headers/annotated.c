// Every annotation. It is C and C++, and prints its layout.
#include <ada/unchecked_union.h>

#include <stdio.h>

enum kind { A,
            B,
            C,
            COUNT,
};
typedef int digit ADA_RANGE(0, 9);

struct ADA_CONTROLLED handle {
  int descriptor;
};

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum kind, A)) ADA_NULL_WHEN(COUNT) payload {
  char c ADA_WHEN(A);
  double d ADA_WHEN(ADA_THROUGH(B, C));
  char raw[24] ADA_OVERLAY;
} ADA_SIZE(192);
typedef union payload small ADA_CONSTRAINT(A);

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind), ADA_DISCRIMINANT(n, digit)) record {
  char n ADA_AT(0, 0, 7);
  union payload own ADA_CONSTRAINT(ADA_OWN(kind));
  union ADA_CASE(n) {
    short zero ADA_WHEN(0);
    unsigned bits : 3 ADA_WHEN(ADA_OTHERS);
  } u;
  enum kind kind;
};
typedef struct record known ADA_KNOWN_DISCRIMINANTS;

union ADA_DERIVED_FROM(union payload) ADA_ALIGNMENT(16) __attribute__((aligned(16))) twin {
  char c;
  double d;
};

struct foreign {
  int tag;
  union {
    int i;
    float f;
  } u;
};
ADA_ANNOTATE(struct foreign, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, int)));
ADA_ANNOTATE_UNION_OF(struct foreign, u.i, ADA_CASE(tag));
ADA_ANNOTATE_MEMBER(struct foreign, u.i, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(struct foreign, u.f, ADA_WHEN(ADA_OTHERS));

static bool same(const struct foreign *a, const struct foreign *b) { return a->tag == b->tag; }
ADA_OVERRIDE(struct foreign, equal, same);

ADA_SUPPRESS static int pun(struct foreign x) { return ada_unchecked(x.u.i); }

int main(void) {
  struct foreign x = {0, {7}};
  printf("%d %d %d %d %d %d %d\n", (int)sizeof(small), (int)sizeof(known), (int)__alignof__(known),
         (int)offsetof(known, u), (int)offsetof(known, kind), (int)sizeof(union twin), pun(x));
  return 0;
}
