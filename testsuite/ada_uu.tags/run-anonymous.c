// Variants and types that have no name, annotated from outside.
// { dg-do run }
// { dg-plugin-options "check" }
#include "check.h"

#define OPAQUE __attribute__((noipa))

enum { LEAF,
       PAIR,
       CALL,
       MIXED };

struct node {
  int kind;
  union {
    long value;
    struct {
      int left, right;
    };
    struct {
      struct {
        short callee;
      };
      short count;
    };
    struct {
      union {
        char first;
        short second;
      };
    };
  };
};

ADA_ANNOTATE(struct node, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)));
ADA_ANNOTATE_UNION_OF(struct node, right, ADA_CASE(kind) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct node, value, ADA_WHEN(LEAF));
ADA_ANNOTATE_MEMBER(struct node, right, ADA_WHEN(PAIR));
ADA_ANNOTATE_MEMBER(struct node, callee, ADA_WHEN(CALL));
ADA_ANNOTATE_UNION_OF(struct node, second, ADA_WHEN(MIXED) ADA_CASE(kind));
ADA_ANNOTATE_MEMBER(struct node, first, ADA_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct node, second, ADA_OVERLAY);

union word {
  unsigned short whole;
  struct {
    unsigned char low, high;
  };
};

ADA_ANNOTATE(union word, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_split, _Bool)) ADA_CASE(is_split));
ADA_ANNOTATE_MEMBER(union word, whole, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(union word, high, ADA_WHEN(1));

struct lexer {
  struct {
    int is_real;
    union {
      int whole;
      float real;
    } as;
  } tokens[2];
};

#define TOKEN __typeof__(((struct lexer *)0)->tokens[0])
ADA_ANNOTATE(TOKEN, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_real, int)));
ADA_ANNOTATE_MEMBER(TOKEN, as, ADA_CASE(is_real));
ADA_ANNOTATE_MEMBER(TOKEN, as.whole, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(TOKEN, as.real, ADA_WHEN(ADA_OTHERS));

OPAQUE static int left_of(struct node n) { return n.left; }
OPAQUE static int count_of(struct node n) { return n.count; }
OPAQUE static int first_of(struct node n) { return n.first; }
OPAQUE static int low_of(union word w, bool is_split) { return ada_view(w, is_split).low; }
OPAQUE static int whole_of(const struct lexer *l, int i) { return l->tokens[i].as.whole; }

int main(void) {
  struct node pair = {PAIR, .left = 1, .right = 2};
  struct node call = {CALL, .callee = 3, .count = 4};
  struct node mixed = {MIXED, .first = 5};
  CHECK(left_of(pair) == 1 && count_of(call) == 4 && first_of(mixed) == 5);
  RAISES(ADA_CONSTRAINT_ERROR, left_of(call));
  RAISES(ADA_CONSTRAINT_ERROR, count_of(mixed));
  RAISES(ADA_CONSTRAINT_ERROR, first_of(pair));
  CHECK(!ada_equal(pair, ((struct node){PAIR, .left = 0, .right = 2})));

  union word word = {.low = 6};
  CHECK(low_of(word, true) == 6);
  RAISES(ADA_CONSTRAINT_ERROR, low_of(word, false));

  struct lexer lexer = {{{0, {.whole = 7}}, {1, {.real = 1}}}};
  CHECK(whole_of(&lexer, 0) == 7);
  RAISES(ADA_CONSTRAINT_ERROR, whole_of(&lexer, 1));
}
