// A negative discriminant, static or not, must not spread its sign over its neighbours.
// { dg-do run }
#include "check.h"

#include <ada/unchecked_union.h>

#define FAMILY(name, Discriminant, value)                                                                                                \
  struct __attribute__((packed)) ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(before, char), ADA_DISCRIMINANT(kind, Discriminant)) name##_from { \
    char after;                                                                                                                          \
    union ADA_CASE(kind) {                                                                                                               \
      char zero ADA_WHEN(0);                                                                                                             \
      char other ADA_WHEN(ADA_OTHERS);                                                                                                   \
    } u;                                                                                                                                 \
  };                                                                                                                                     \
  typedef struct name##_from name##_subtype ADA_CONSTRAINT(0, value);                                                                    \
  ADA_DERIVE_CHECKED(name##_to, struct name##_from);                                                                                     \
  static void name(void) {                                                                                                               \
    name##_subtype from = {1, {.other = 2}};                                                                                             \
    volatile Discriminant kind = (value);                                                                                                \
    name##_to fixed = ada_convert(name##_to, from);                                                                                      \
    name##_to viewed = ada_convert(name##_to, ada_view(from, 0, kind));                                                                  \
    CHECK(fixed.kind == (value) && fixed.after == 1 && fixed.u.other == 2);                                                              \
    CHECK(viewed.kind == (value) && viewed.after == 1 && viewed.u.other == 2);                                                           \
  }

FAMILY(one_byte, signed char, -56)
FAMILY(two_bytes, short, -1)
FAMILY(four_bytes, int, -70000)
FAMILY(eight_bytes, long long, -5000000000)

int main(void) {
  one_byte();
  two_bytes();
  four_bytes();
  eight_bytes();
}
