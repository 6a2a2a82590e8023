/* A discriminant takes its type from the member that stores it. */
/* { dg-do run } */
#include "check.h"

struct value {
  enum { NIL,
         NUMBER,
         STRING } type;
  union {
    double number;
    char *text;
  } as;
};
ADA_ANNOTATE(struct value, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type)));
ADA_ANNOTATE_MEMBER(struct value, as, ADA_CASE(type) ADA_NULL_WHEN(NIL));
ADA_ANNOTATE_MEMBER(struct value, as.number, ADA_WHEN(NUMBER));
ADA_ANNOTATE_MEMBER(struct value, as.text, ADA_WHEN(STRING));

enum side { LEFT,
            RIGHT };
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(side, int, RIGHT)) either {
  enum side side;
  union ADA_CASE(side) {
    int left ADA_WHEN(LEFT);
    float right ADA_WHEN(ADA_OTHERS);
  } u;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(low), ADA_DISCRIMINANT(high)) narrow {
  unsigned low : 1;
  signed high : 2;
  union ADA_CASE(high) {
    int negative ADA_WHEN(-2, -1);
    float other ADA_WHEN(0, 1);
  } u;
};

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(sort)) boxed {
  const struct either *head;
  union ADA_CASE(sort) {
    int left ADA_WHEN(LEFT);
    float right ADA_WHEN(RIGHT);
  } u;
};
ADA_COMPUTE(struct boxed, sort, self->head->side);

int main(void) {
  char text[80];
  struct value v = {NUMBER, {.number = 1}};
  ada_image(text, sizeof text, v);
  CHECK(strcmp(text, "(type => NUMBER, number => 1.0)") == 0);

  struct either e = ada_default(struct either);
  ada_image(text, sizeof text, e);
  CHECK(strcmp(text, "(side => RIGHT, right => 0.0)") == 0);
  struct boxed b = {&e, {.right = 1}};
  CHECK(ada_discriminant(b, sort) == RIGHT);
  e.side = (enum side)77;
  CHECK(!ada_valid(e));

  struct narrow n = {1, -2, {.negative = 5}};
  ada_image(text, sizeof text, n);
  CHECK(strcmp(text, "(low => 1, high => -2, negative => 5)") == 0);
}
