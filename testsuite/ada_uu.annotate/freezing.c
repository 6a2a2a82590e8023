// 13.14, and mistakes in annotations from outside.
#include <ada/unchecked_union.h>

#define FOREIGN(name) \
  union name {        \
    int i;            \
    float f;          \
  }

FOREIGN(constrained);
ADA_ANNOTATE(union constrained, ADA_UNCHECKED_UNION());
typedef union constrained first ADA_CONSTRAINT(0); // { dg-message {frozen by its use here} }
ADA_ANNOTATE_MEMBER(union constrained, i, ADA_WHEN(1)); // { dg-error {already frozen \[13.14\]} }

FOREIGN(used);
ADA_ANNOTATE(union used, ADA_UNCHECKED_UNION());
bool valid(union used x) { return ada_valid(x); }
bool same(const union used *, const union used *);
ADA_OVERRIDE(union used, equal, same); // { dg-error {\[13.14\]} }

FOREIGN(only_a_member_used);
bool member_is_valid(const union only_a_member_used *x) { return ada_valid(x->i); }
ADA_ANNOTATE(union only_a_member_used, ADA_UNCHECKED_UNION());

FOREIGN(uncovered);
ADA_ANNOTATE(union uncovered, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, bool)));
ADA_ANNOTATE_MEMBER(union uncovered, i, ADA_WHEN(true));
ADA_ANNOTATE_MEMBER(union uncovered, f, ADA_WHEN(true)); // { dg-error {more than once \[3.8.1\]} }

struct misspelt {
  int tag;
  union {
    int value;
  } data;
};
ADA_ANNOTATE_MEMBER(struct misspelt, data.valeu, ADA_WHEN(0)); // { dg-error {no member 'valeu'; did you mean 'value'} }

struct incomplete;
ADA_ANNOTATE(struct incomplete, ADA_UNCHECKED_UNION()); // { dg-error {only a complete} }
