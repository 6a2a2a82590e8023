/* { dg-do run } GCC only */
#include "check.h"

typedef unsigned char __attribute__((hardbool(0x5a, 0xa5))) hard;
typedef int __attribute__((hardbool(7, -7))) descending;

struct flags {
  hard clear, set ADA_DEFAULT(true), row[3];
  descending other, other_set ADA_DEFAULT(2);
};

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_whole, bool)) value {
  hard on;
  union ADA_CASE(is_whole) {
    int whole ADA_WHEN(true);
    float real ADA_WHEN(false);
  } u;
};
ADA_COMPUTE(struct value, is_whole, (bool)self->on);

int main(void) {
  struct flags f = ada_default(struct flags);
  CHECK(ada_valid(f) && !f.clear && f.set && !f.row[2] && !f.other && f.other_set);
  struct value v = {false, {.real = 1}};
  CHECK(!ada_discriminant(v, is_whole));
}
