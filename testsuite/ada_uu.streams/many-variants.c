// Variants that are alike share their code, and a long switch is split. Neither may show.
// { dg-do run }
#include "check.h"

#define TEN(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7) X(n##8) X(n##9)
#define SEVENTY(X) TEN(X, 1) TEN(X, 2) TEN(X, 3) TEN(X, 4) TEN(X, 5) TEN(X, 6) TEN(X, 7)
#define UNLIKE(n) \
  struct {        \
    bool flag;    \
    char text[n]; \
  } m##n ADA_WHEN(n);
#define VARIANTS                                \
  union ADA_CASE(k) ADA_NULL_WHEN(ADA_OTHERS) { \
    SEVENTY(UNLIKE)                             \
    char a ADA_WHEN(1), b ADA_WHEN(2);          \
    bool c ADA_WHEN(3);                         \
  } u

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, char, 0)) direct {
  char k;
  VARIANTS;
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, char, 0)) stepwise {
  char k;
  bool loop[9];
  VARIANTS;
};

static size_t live_bytes(char k) {
  return k >= 10 && k < 80 ? (size_t)k + 1 : k >= 1 && k <= 3;
}

#define TRY(name)                                                                             \
  static void try_##name(char k) {                                                            \
    struct name x = {.k = k}, y, z = {0};                                                     \
    unsigned char bytes[100];                                                                 \
    unsigned char *dead = (unsigned char *)&x.u + live_bytes(k);                              \
    size_t size = (size_t)(dead - (unsigned char *)&x);                                       \
    memset(&x.u, 1, sizeof x.u);                                                              \
    y = ada_convert(struct name, x);                                                          \
    CHECK(ada_equal(x, y) && ada_valid(x));                                                   \
    CHECK(size == sizeof y || ((unsigned char *)&y)[size] == 0);                              \
    ada_stream out = ada_memory_stream(bytes, size), in = out, again = out;                   \
    ada_stream tight = ada_memory_stream(bytes, size - 1);                                    \
    CHECK(ada_write(&tight, x) == ADA_DEVICE_ERROR);                                          \
    CHECK(ada_write(&out, x) == ADA_OK && ada_stream_position(&out) == size);                 \
    CHECK(ada_read(&tight, z) == ADA_END_ERROR && z.k == 0);                                  \
    CHECK(ada_read(&in, z) == ADA_OK && ada_stream_position(&in) == size && ada_equal(x, z)); \
    if (!live_bytes(k))                                                                       \
      return;                                                                                 \
    dead[-1] = 0;                                                                             \
    CHECK(!ada_equal(x, y));                                                                  \
    *(unsigned char *)&x.u = bytes[size - live_bytes(k)] = 2;                                 \
    CHECK(ada_valid(x) == (k < 3) && (ada_read(&again, z) == ADA_OK) == (k < 3));             \
  }
TRY(direct)
TRY(stepwise)

int main(void) {
  for (char k = 0; k < 90; k++) {
    try_direct(k);
    try_stepwise(k);
  }
}
