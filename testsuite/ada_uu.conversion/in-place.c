// A conversion may be built in words or straight in its target. Neither may show.
// { dg-do run }
// { dg-additional-options "-fno-strict-aliasing" }
#include "check.h"

#include <ada/unchecked_union.h>

// NOLINTBEGIN(bugprone-macro-parentheses): NAME is a tag
#define FAMILY(name, length)                                                                                                                                  \
  struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, char, 0)) name {                                                                                              \
    char k;                                                                                                                                                   \
    long long id;                                                                                                                                             \
    union ADA_CASE(k) {                                                                                                                                       \
      char text[length] ADA_WHEN(1);                                                                                                                          \
      short number ADA_WHEN(ADA_OTHERS);                                                                                                                      \
    } u;                                                                                                                                                      \
  };                                                                                                                                                          \
  struct __attribute__((packed)) ADA_DERIVED_FROM(struct name) name##_to {                                                                                    \
    union __attribute__((packed)) {                                                                                                                           \
      char text[length];                                                                                                                                      \
      short number;                                                                                                                                           \
    } u;                                                                                                                                                      \
    long long id;                                                                                                                                             \
    char k;                                                                                                                                                   \
  };                                                                                                                                                          \
  __attribute__((noinline)) static void name##_assign(struct name##_to *to, int i, const struct name *from) { to[i] = ada_convert(struct name##_to, *from); } \
  static void name(void) {                                                                                                                                    \
    static _Alignas(16) char arena[4 * sizeof(struct name)];                                                                                                  \
    struct name *from = (struct name *)arena + 1;                                                                                                             \
    for (char k = 0; k < 2; k++)                                                                                                                              \
      for (size_t at = 0; at <= 2 * sizeof *from + 1; at++) {                                                                                                 \
        struct name##_to expected = {.k = k, .id = 0x0102030405060708}, first, second;                                                                        \
        memset(&expected.u, 0, sizeof expected.u);                                                                                                            \
        memset(&expected.u, 'x', k ? (length) : sizeof(short));                                                                                               \
        memset(arena, 'x', sizeof arena);                                                                                                                     \
        from->k = k, from->id = expected.id;                                                                                                                  \
        first = second = ada_convert(struct name##_to, *from);                                                                                                \
        name##_assign((struct name##_to *)(arena + at), 0, from);                                                                                             \
        CHECK(!ada_unchecked(memcmp(arena + at, &expected, sizeof expected)));                                                                                \
        CHECK(ada_equal(first, expected) && ada_equal(second, expected));                                                                                     \
      }                                                                                                                                                       \
  }
// NOLINTEND(bugprone-macro-parentheses)
FAMILY(small, 13)
FAMILY(large, 301)

int main(void) {
  small();
  large();
}
