// Which object an override or a read is given, and how many calls a write takes.
// { dg-do run }
#include "check.h"

struct text {
  char *start, small[4];
};
static ada_status read_text(ada_stream *s, struct text *x) {
  x->start = x->small;
  return ada_read(s, x->small);
}
ADA_OVERRIDE(struct text, read, read_text);

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int, 0)) narrow {
  int kind;
  unsigned n : 4;
};
static bool equal_narrow(const struct narrow *a, const struct narrow *b) { return a->n == b->n; }
static ada_status write_narrow(ada_stream *s, const struct narrow *x) { return ada_write(s, x->n); }
static ada_status read_narrow(ada_stream *s, struct narrow *x) { return ada_read(s, x->n); }
ADA_OVERRIDE(struct narrow, equal, equal_narrow);
ADA_OVERRIDE(struct narrow, write, write_narrow);
ADA_OVERRIDE(struct narrow, read, read_narrow);
struct ADA_DERIVED_FROM(struct narrow) wide {
  int kind;
  unsigned n;
};

static int calls;
static ptrdiff_t count_call(void *context, const void *buffer, size_t size) {
  (void)context, (void)buffer;
  calls++;
  return (ptrdiff_t)size;
}

int main(void) {
  struct {
    struct text texts[2];
  } pair = {0};
  ada_stream s = ada_memory_stream("one\0two", 8);
  CHECK(ada_read(&s, pair) == ADA_OK && pair.texts[1].start == pair.texts[1].small);
  s = ada_memory_stream("six\0te", 7);
  CHECK(ada_read(&s, pair) == ADA_END_ERROR && strcmp(pair.texts[0].start, "one") == 0);

  static struct wide fits = {0, 9}, too_wide = {7, 100}, several[2] = {{0, 1}, {0, 100}};
  unsigned word = 0;
  CHECK(ada_equal(fits, fits));
  RAISES(ADA_CONSTRAINT_ERROR, ada_equal(fits, too_wide));
  RAISES(ADA_CONSTRAINT_ERROR, ada_equal(several, several));
  s = ada_memory_stream(&word, sizeof word);
  CHECK(ada_write(&s, too_wide) == ADA_CONSTRAINT_ERROR && ada_write(&s, fits) == ADA_OK);
  s = ada_memory_stream(&word, sizeof word);
  CHECK(ada_read(&s, too_wide) == ADA_OK && too_wide.kind == 7 && too_wide.n == 9);

  int vector __attribute__((vector_size(16))) = {0};
  s = ada_memory_stream(&word, sizeof word);
  CHECK(ada_read(&s, vector[1]) == ADA_OK && vector[1] == 9);

  s = ada_memory_stream(&word, (size_t)-1);
  CHECK(ada_write(&s, 8U) == ADA_OK && word == 8);

  // A change of format between operations, also after one that an override took part in.
  unsigned char mixed[10] = {0};
  s = ada_memory_stream(mixed, sizeof mixed);
  ada_stream_set_format(&s, ADA_FORMAT_XDR);
  CHECK(ada_write(&s, fits) == ADA_OK && ada_write(&s, 7) == ADA_OK && ada_write(&s, 7) == ADA_DEVICE_ERROR);
  ada_stream_set_format(&s, ADA_FORMAT_NATIVE);
  CHECK(ada_write(&s, (short)0x505) == ADA_OK && has_bytes(mixed, sizeof mixed, "00000009 00000007 0505"));

  static struct {
    short before;
    char block[4090];
    int after;
  } large;
  s = ada_callback_stream(NULL, NULL, count_call);
  CHECK(ada_write(&s, large.block) == ADA_OK && calls == 1);
  ada_stream_set_format(&s, ADA_FORMAT_XDR);
  CHECK(ada_write(&s, large) == ADA_OK && calls == 2 && ada_stream_position(&s) == 4090 + 4096);
  return 0;
}
