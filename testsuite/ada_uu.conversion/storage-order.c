// Once all is inlined, GCC sees the operations' accesses to an object beside the program's own,
// which have the other storage order. It must not forward one to the other. GCC only.
// { dg-do run }
// { dg-additional-options "-Wno-scalar-storage-order" }
// { dg-plugin-options "check" }
#include "check.h"

#include <ada/unchecked_union.h>

// clang-format off
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#pragma scalar_storage_order big-endian
#else
#pragma scalar_storage_order little-endian
#endif
// clang-format on

struct pair {
  unsigned long long wide;
  unsigned narrow;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, int, 0)) checked {
  int k;
  union ADA_CASE(k) {
    unsigned long long wide ADA_WHEN(1);
    unsigned char byte ADA_WHEN(ADA_OTHERS);
  };
  unsigned narrow;
};
ADA_DERIVE_UNCHECKED(unchecked, struct checked);
typedef unchecked wide_unchecked ADA_CONSTRAINT(1);

struct own {
  unsigned long long wide;
};

#pragma scalar_storage_order default

static ada_status get_own(ada_stream *stream, struct own *own) {
  unsigned long long value = 0;
  ada_status status = ada_read(stream, value);
  own->wide = value + 1;
  return status;
}
ADA_OVERRIDE(struct own, read, get_own);

struct holder {
  struct own own;
  unsigned long long after;
};

#define ALONE __attribute__((noipa, flatten)) static

ALONE bool converts(const struct checked *from) {
  wide_unchecked to = ada_convert(wide_unchecked, *from);
  return to.wide == 0x0102030405060708 && to.narrow == 0x0a0b0c0d;
}

ALONE bool converts_back(unsigned long long wide, unsigned narrow) {
  wide_unchecked from = {.wide = wide, .narrow = narrow};
  struct checked to = ada_convert(struct checked, from);
  return to.k == 1 && to.wide == wide && to.narrow == narrow;
}

ALONE bool compares(const struct pair *other, unsigned long long wide, unsigned narrow) {
  struct pair own = {wide, narrow};
  return ada_equal(own, *other);
}

ALONE bool writes(unsigned long long wide, unsigned narrow) {
  unsigned long long bytes[2] = {0};
  struct pair own = {wide, narrow};
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  return ada_write(&out, own) == ADA_OK && bytes[0] == wide;
}

ALONE bool reads(const unsigned long long *bytes) {
  struct pair pair = {0};
  struct holder holder = {0};
  ada_stream in = ada_memory_stream(bytes, 16);
  ada_stream again = in;
  return ada_read(&in, pair) == ADA_OK && pair.wide == bytes[0] &&
         ada_read(&again, holder) == ADA_OK && holder.own.wide == bytes[0] + 1;
}

// The read changes the variant, so this must draw no warning.
ALONE bool reads_variant(ada_stream *in) {
  struct checked value = {.k = 0};
  return ada_read(in, value) == ADA_OK && value.wide == 0x0102030405060708;
}

int main(void) {
  struct checked checked = {.k = 1, .wide = 0x0102030405060708, .narrow = 0x0a0b0c0d};
  unsigned long long bytes[4] = {0x0102030405060708, 5};
  CHECK(converts(&checked));
  CHECK(converts_back(checked.wide, checked.narrow));
  CHECK(compares(&(struct pair){1, 2}, 1, 2));
  CHECK(writes(checked.wide, 2));
  CHECK(reads(bytes));
  ada_stream out = ada_memory_stream(bytes, sizeof bytes), in = out;
  CHECK(ada_write(&out, checked) == ADA_OK && reads_variant(&in));
}
