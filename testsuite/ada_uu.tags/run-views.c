// A member that is both a variant and a view, values that are unknown, and a computed tag before a
// flexible array.
// { dg-plugin-options "check sanitize no-warn=stream-pointer" }
#include <ada/unchecked_union.h>

#include "check.h"

#include <stdlib.h>

enum { BITS,
       REAL,
       WHOLE,
       NOTHING,
       EXTENSION };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sort)) number {
  int sort;
  union ADA_CASE(sort) ADA_NULL_WHEN(ADA_OTHERS) {
    unsigned bits ADA_WHEN(BITS) ADA_OVERLAY_WHEN(REAL);
    float real ADA_WHEN(REAL);
    int whole ADA_WHEN(WHOLE);
  } u;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sort, int, NOTHING)) half {
  int sort;
  union ADA_CASE(sort) ADA_NULL_WHEN(NOTHING) ADA_UNKNOWN_WHEN(ADA_OTHERS) {
    int whole ADA_WHEN(WHOLE);
    float real ADA_WHEN(REAL);
    long other;
  } u;
};

struct pair {
  struct half halves[2];
};

ADA_DERIVE_CHECKED(derived_half, struct half);

struct entry {
  unsigned char flags;
  union {
    long size;
    void *children;
  } u;
  char name[];
};
ADA_ANNOTATE(struct entry, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_folder, _Bool)));
ADA_COMPUTE(struct entry, is_folder, self->flags & 16);
ADA_ANNOTATE_MEMBER(struct entry, u, ADA_CASE(is_folder));
ADA_ANNOTATE_MEMBER(struct entry, u.size, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(struct entry, u.children, ADA_WHEN(1));

#define READER(type, member)                                     \
  __attribute__((noipa)) long type##_##member(struct type *it) { \
    return (long)it->u.member;                                   \
  }
READER(number, bits)
READER(number, real)
READER(half, whole)
READER(half, other)
READER(entry, size)

static void views(void) {
  struct number one = {BITS, {.bits = 1}};
  struct number two = {BITS, {.bits = 2}};
  struct number real = {REAL, {.real = 2}};
  struct number whole = {WHOLE, {.whole = 1}};
  CHECK(!ada_equal(one, two) && number_bits(&real) == 0x40000000);
  real.u.bits = 0x40400000;
  CHECK(number_real(&real) == 3);
  RAISES(ADA_CONSTRAINT_ERROR, number_bits(&whole));
}

static void unknown_values(void) {
  struct half known = {WHOLE, {.whole = 1}};
  struct half empty = {NOTHING, {0}};
  struct half unknown = {EXTENSION, {.other = -1}};
  struct pair pair = {{known, known}};
  unsigned char bytes[64];
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  CHECK(half_whole(&unknown) == -1 && half_other(&unknown) == -1 && ada_valid(unknown));
  RAISES(ADA_CONSTRAINT_ERROR, half_other(&known));
  RAISES(ADA_CONSTRAINT_ERROR, half_whole(&empty));
  CHECK(!ada_equal(known, empty) && ada_equal(pair, pair) && ada_convert(derived_half, known).sort == WHOLE);
  pair.halves[1] = unknown;
  RAISES(ADA_PROGRAM_ERROR, ada_equal(known, unknown));
  RAISES(ADA_PROGRAM_ERROR, ada_equal(pair, pair));
  RAISES(ADA_PROGRAM_ERROR, ada_hash(unknown));
  RAISES(ADA_PROGRAM_ERROR, ada_convert(derived_half, unknown));
  RAISES(ADA_PROGRAM_ERROR, ada_write(&out, pair));
  CHECK(ada_stream_position(&out) == 0 && ada_write(&out, unknown.sort) == ADA_OK);
  ada_stream in = ada_memory_stream(bytes, sizeof unknown.sort);
  CHECK(ada_read(&in, known) == ADA_OK && known.sort == EXTENSION);
}

int main(void) {
  views();
  unknown_values();
  struct entry *entry = calloc(1, sizeof *entry + 2);
  CHECK(entry && entry_size(entry) == 0);
  entry->flags = 16;
  RAISES(ADA_CONSTRAINT_ERROR, entry_size(entry));
  free(entry);
}
