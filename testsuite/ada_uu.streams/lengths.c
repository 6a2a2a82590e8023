// Arrays whose length is a discriminant, in each operation.
// { dg-do run }
#include "check.h"

#if __GNUC__ >= 15
#pragma GCC diagnostic ignored "-Wunterminated-string-initialization"
#endif
#include "number.h"

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(length, signed char, 0)) word {
  char text[6] ADA_LENGTH(length);
  signed char length;
};
struct ADA_DERIVED_FROM(struct word) other_word {
  int length;
  char text[6];
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, INT), ADA_DISCRIMINANT(count, unsigned short, 0)) list {
  unsigned char kind;
  unsigned short count;
  union ADA_CASE(kind) ADA_NULL_WHEN(PAIR) {
    short shorts[3] ADA_WHEN(INT) ADA_LENGTH(count);
    struct {
      tagged items[2] ADA_LENGTH(count);
    } some ADA_WHEN(REAL);
  } u;
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(size, unsigned, 0)) packet {
  unsigned size;
  char flag;
  char data[] ADA_LENGTH(size);
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(size, unsigned char)) old_packet {
  unsigned char size;
  enum kind data[0] ADA_LENGTH(size);
};

static unsigned char bytes[64];
static ada_stream s;

static ada_stream *xdr(size_t size) {
  s = ada_memory_stream(bytes, size);
  ada_stream_set_format(&s, ADA_FORMAT_XDR);
  return &s;
}
#define WRITES(x, hex) CHECK(ada_output(xdr(sizeof bytes), x) == ADA_OK && has_bytes(bytes, ada_stream_position(&s), hex))
#define HOLDING(text) (memcpy(bytes, text, sizeof(text) - 1), xdr(sizeof(text) - 1))

static void fixed(void) {
  struct word a = {"hi-old", 2}, b = {"hi-new", 2}, c = {"hi-new", 3}, bad = {"abcdef", 7}, negative = {"", -1};
  CHECK(ada_equal(a, b) && !ada_equal(b, c) && ada_hash(a) == ada_hash(b) && ada_hash(b) != ada_hash(c));
  CHECK(ada_valid(a) && !ada_valid(bad) && !ada_valid(negative) && ada_equal(bad, bad) && ada_equal(negative, negative));
  WRITES(a, "02 6869");
  CHECK(ada_write(xdr(64), bad) == ADA_CONSTRAINT_ERROR && ada_write(xdr(64), negative) == ADA_CONSTRAINT_ERROR);
  struct other_word converted = ada_convert(struct other_word, a);
  CHECK(converted.length == 2 && memcmp(converted.text, "hi\0\0\0", 6) == 0);
  CHECK(ada_read(HOLDING("\7abcdefg"), a) == ADA_CONSTRAINT_ERROR && ada_read(HOLDING("\377"), a) == ADA_CONSTRAINT_ERROR);
  CHECK(ada_read(HOLDING("\3ab"), a) == ADA_END_ERROR && a.length == 2 && memcmp(a.text, "hi-old", 6) == 0);
  CHECK(ada_read(HOLDING("\6abcdef"), a) == ADA_OK && a.length == 6 && a.text[5] == 'f');
  CHECK(ada_read(HOLDING("\0"), a) == ADA_OK && a.length == 0);
}

static void in_variants(void) {
  struct list shorts = {INT, 2, {.shorts = {1, 2, 3}}}, none = {PAIR, 900, {{0}}}, copy = none;
  struct list some = {REAL, 1, {.some = {{{INT, 'u', {.i = 5}}, {(enum kind)77, 0, {0}}}}}};
  WRITES(shorts, "00000000 0002 0001 0002");
  WRITES(some, "00000001 0001 00000000 75 00000005");
  CHECK(ada_read(xdr(64), copy) == ADA_OK && ada_equal(copy, some) && ada_hash(copy) == ada_hash(some));
  CHECK(ada_valid(some) && ada_valid(none));
  CHECK(ada_read(HOLDING("\0\0\0\0\0\4aabbccdd"), copy) == ADA_CONSTRAINT_ERROR && ada_equal(copy, some));
}

static struct packet *new_packet(const char *data) {
  size_t size = strlen(data);
  struct packet *packet = malloc(offsetof(struct packet, data) + size);
  memcpy(packet, &(struct packet){(unsigned)size, 'f'}, offsetof(struct packet, data));
  memcpy((char *)packet + offsetof(struct packet, data), data, size); // NOLINT(bugprone-not-null-terminated-result)
  return packet;
}

static void flexible(void) {
  struct packet *a = new_packet("abcd"), *b = new_packet("abcd"), *c = new_packet("abce");
  CHECK(ada_equal(*a, *b) && !ada_equal(*a, *c) && ada_valid(*a) && ada_hash(*a) == ada_hash(*b) && ada_hash(*a) != ada_hash(*c));
  WRITES(*a, "00000004 66 61626364");
  CHECK(ada_read(HOLDING("\0\0\0\5gvwxyz"), *a) == ADA_CONSTRAINT_ERROR && ada_equal(*a, *b));
  CHECK(ada_read(HOLDING("\0\0\0\4gvw"), *a) == ADA_END_ERROR && ada_equal(*a, *b));
  CHECK(ada_read(HOLDING("\0\0\0\2gvw"), *a) == ADA_OK && a->size == 2 && a->data[1] == 'w');
  free(a), free(b), free(c);

  struct old_packet *old = calloc(1, sizeof *old + 2 * sizeof(enum kind));
  old->size = 2;
  CHECK(ada_read(HOLDING("\0\0\0\1\0\0\0\2"), *old) == ADA_OK);
  WRITES(*old, "02 00000001 00000002");
  CHECK(ada_read(HOLDING("\0\0\0\0\0\0\0\3"), *old) == ADA_CONSTRAINT_ERROR);
  CHECK(ada_input(HOLDING("\3\0\0\0\0\0\0\0\0\0\0\0\0"), *old) == ADA_CONSTRAINT_ERROR);
  WRITES(*old, "02 00000001 00000002");
  free(old);
}

int main(void) {
  fixed();
  in_variants();
  flexible();
  return 0;
}
