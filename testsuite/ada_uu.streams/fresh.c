// Operations on objects that are new, or set only where they are live. GCC has nothing to warn of.
// { dg-do compile }
#include "number.h"

struct bits {
  unsigned a : 3, b : 7;
  bool c;
  long double d;
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, INT)) nested {
  enum kind kind;
  tagged items[20];
  union ADA_CASE(kind) {
    struct bits bits ADA_WHEN(INT);
    char text[5000] ADA_WHEN(ADA_OTHERS);
  } u;
};

// NOLINTBEGIN(clang-analyzer-core.CallAndMessage): ada_read fills its operand
int read_nested(const void *bytes, size_t size) {
  struct nested x;
  ada_stream s = ada_memory_stream(bytes, size);
  return ada_read(&s, x) == ADA_OK ? x.items[3].unit : -1;
}

int read_bits(FILE *file) {
  struct bits x;
  ada_stream s = ada_file_stream(file);
  return ada_read(&s, x) == ADA_OK ? x.b : -1;
}

int read_one_field(ada_stream *s) {
  struct bits x;
  return ada_read(s, x.a) == ADA_OK ? x.a : -1;
}

int use_live_part(ada_stream *s, const tagged *other) {
  tagged x;
  x.kind = PAIR, x.unit = 1, x.u.pair.a = 2, x.u.pair.b = 3;
  char text[80];
  return ada_image(text, sizeof text, x) + (int)ada_hash(x) + ada_equal(x, *other) + ada_valid(x) + (int)ada_write(s, x) + ada_convert(struct number, x).unit;
}
// NOLINTEND(clang-analyzer-core.CallAndMessage)
