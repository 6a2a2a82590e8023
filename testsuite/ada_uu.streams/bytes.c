// The bytes of each kind of value. They are a stored format: a change here breaks users' files.
// { dg-do run }
#include "check.h"
#include "number.h"

#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define NATIVE(little, big) little
#else
#define NATIVE(little, big) big
#endif

// Writes X, looks at the bytes, and reads them back into BLANK.
#define MOVES(put, get, format, x, blank, hex)                                         \
  do {                                                                                 \
    unsigned char bytes[128];                                                          \
    memset(bytes, 0xa5, sizeof bytes);                                                 \
    ada_stream out = ada_memory_stream(bytes, sizeof bytes);                           \
    ada_stream_set_format(&out, format);                                               \
    CHECK(put(&out, x) == ADA_OK && has_bytes(bytes, ada_stream_position(&out), hex)); \
    ada_stream in = ada_memory_stream(bytes, ada_stream_position(&out));               \
    ada_stream_set_format(&in, format);                                                \
    CHECK(get(&in, blank) == ADA_OK && ada_equal(x, blank));                           \
    CHECK(ada_stream_position(&in) == ada_stream_position(&out));                      \
  } while (0)

#define BOTH(put, get, x, blank, little, big)                        \
  MOVES(put, get, ADA_FORMAT_NATIVE, x, blank, NATIVE(little, big)); \
  MOVES(put, get, ADA_FORMAT_XDR, x, blank, big)

#define WRITES(T, little, big, ...)                       \
  do {                                                    \
    static __typeof__(T) value = __VA_ARGS__, blank;      \
    BOTH(ada_write, ada_read, value, blank, little, big); \
  } while (0)

struct owner {
  char *name ADA_STRING;
  struct owner *next ADA_OWNED;
  short *items ADA_COUNT(count);
  unsigned char count;
  short *extra ADA_OWNED;
};
struct words {
  char count, **all ADA_COUNT(count) ADA_STRING;
  char *raw ADA_COUNT(count) ADA_STRING;
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_pair, bool, false)) term {
  bool is_pair;
  union ADA_CASE(is_pair) ADA_NULL_WHEN(false) {
    struct {
      struct term *left ADA_OWNED, *right ADA_OWNED;
      char mark;
    } pair ADA_WHEN(true);
  };
};

enum code { CODE = 1000 };
struct bits {
  signed a : 3;
  unsigned b : 9;
  bool c : 1;
  long long d : 40;
};
struct __attribute__((scalar_storage_order("big-endian"))) big {
  short s[2];
  unsigned b : 4;
  float f;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind), ADA_DISCRIMINANT(flag, bool)) no_default {
  union ADA_CASE(kind) ADA_NULL_WHEN(ADA_OTHERS) {
    char a ADA_WHEN(REAL);
  } first;
  char common;
  union ADA_CASE(flag) ADA_NULL_WHEN(false) {
    char b ADA_WHEN(true);
  } second;
  bool flag;
  unsigned char kind;
};
#define SAMPLE \
  { {0xa}, 0xc, {0xb}, true, REAL }
struct constrained_part {
  struct no_default n ADA_CONSTRAINT(REAL, true);
};
struct indefinite_part {
  struct no_default n;
};

typedef union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, short, 0)) {
  short type;
  struct {
    short type;
    char key;
  } key ADA_WHEN(ADA_OTHERS);
} event;

int main(void) {
  WRITES(int, "feffffff", "fffffffe", -2);
  WRITES(char, "41", "41", 'A');
  WRITES(bool, "01", "01", true);
  WRITES(unsigned long long, "0807060504030201", "0102030405060708", 0x0102030405060708);
  WRITES(float, "0000c03f", "3fc00000", 1.5F);
  WRITES(double, "000000000000f83f", "3ff8000000000000", 1.5);
  WRITES(_Complex float, "0000c03f 000000c0", "3fc00000 c0000000", 1.5F - 2.0iF);
  WRITES(enum code, "e8030000", "000003e8", CODE);
  WRITES(short[2][2], "0100 0200 0300 0400", "0001 0002 0003 0004", {{1, 2}, {3, 4}});
  WRITES(struct bits, "fdffffff 01010000 01 feffffffffffffff", "fffffffd 00000101 01 fffffffffffffffe", {-3, 257, true, -2});
  WRITES(struct big, "0100 0200 09000000 0000c03f", "0001 0002 00000009 3fc00000", {{1, 2}, 9, 1.5F});
#ifdef __SIZEOF_INT128__
  WRITES(__int128, "01000000000000000000000000000000", "00000000000000000000000000000001", 1);
#endif
#ifdef __x86_64__
  WRITES(long double, "00000000000000c0ff3f 000000000000", "3fff8000000000000000000000000000", 1.5L);
#elif defined __i386__
  WRITES(long double, "00000000000000c0ff3f 0000", "3fff8000000000000000000000000000", 1.5L);
#endif

  WRITES(tagged, "02000000 75 01 0200", "00000002 75 01 0002", {PAIR, 'u', {.pair = {1, 2}}});
  WRITES(event, "0700 6b", "0007 6b", {.key = {7, 'k'}});
  WRITES(struct constrained_part, "0c 0a 0b", "0c 0a 0b", {SAMPLE});
  WRITES(struct indefinite_part, "01000000 01 0c 0a 0b", "00000001 01 0c 0a 0b", {SAMPLE});

  static short items[] = {1, 2};
  static struct owner last = {"", NULL, NULL, 0, items};
  WRITES(struct owner, "01 01000000 02000000 6869 02 0100 0200 00 01  01 01000000 00000000 00 01 0100 00",
         "01 00000001 00000002 6869 02 0001 0002 00 01  01 00000001 00000000 00 01 0001 00", {"hi", &last, items, 2, NULL});
  static char *all[] = {NULL, "a"};
  WRITES(struct words, "02 00 01 01000000 01000000 61 01 01000000 02000000 0062",
         "02 00 01 00000001 00000001 61 01 00000001 00000002 0062", {2, all, "\0b"});
  static struct term leaf;
  WRITES(struct term, "01 00 6d 01 00", "01 00 6d 01 00", {true, {.pair = {NULL, &leaf, 'm'}}});

  static tagged with_default = {INT, 'u', {.i = 1}}, blank_tagged;
  BOTH(ada_output, ada_input, with_default, blank_tagged, "00000000 75 01000000", "00000000 75 00000001");

  static struct no_default sample = SAMPLE, blank, prepared = {.kind = REAL, .flag = true};
  BOTH(ada_output, ada_input, sample, blank, "01000000 01 0c 0a 0b", "00000001 01 0c 0a 0b");
  BOTH(ada_write, ada_read, sample, prepared, "0c 0a 0b", "0c 0a 0b");
  return 0;
}
