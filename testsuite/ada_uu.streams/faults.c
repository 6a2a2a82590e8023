// Faults of the data are returned, and a failed read changes nothing.
// { dg-do run }
#include "check.h"
#include "number.h"

typedef int digit ADA_RANGE(0, 9);
struct scalars {
  bool b;
  enum kind k;
  digit d;
  signed bits : 4;
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, enum kind)) own {
  enum kind tag;
  tagged t ADA_CONSTRAINT(ADA_OWN(tag));
};

#define READS(expected, x, ...)                                       \
  do {                                                                \
    static const unsigned char bytes[] = {__VA_ARGS__};               \
    unsigned char before[sizeof(x)];                                  \
    ada_stream s = ada_memory_stream(bytes, sizeof bytes);            \
    ada_stream_set_format(&s, ADA_FORMAT_XDR);                        \
    memcpy(before, &(x), sizeof before);                              \
    CHECK(ada_read(&s, x) == (expected));                             \
    if ((expected) != ADA_OK) {                                       \
      CHECK(ada_unchecked(memcmp(before, &(x), sizeof before)) == 0); \
      CHECK(ada_stream_position(&s) == 0);                            \
    }                                                                 \
  } while (0)
#define W(n) 0, 0, 0, n

static struct scalars scalars;
static tagged any;
static int_tagged only_int;
static struct own own = {.tag = PAIR};
static struct {
  char bytes[100000];
  bool last;
} large, other;

int main(void) {
  READS(ADA_OK, scalars, 1, W(2), W(9), W(7));
  READS(ADA_CONSTRAINT_ERROR, scalars, 2, W(0), W(0), W(0));
  READS(ADA_CONSTRAINT_ERROR, scalars, 0, W(3), W(0), W(0));
  READS(ADA_CONSTRAINT_ERROR, scalars, 0, W(0), W(10), W(0));
  READS(ADA_CONSTRAINT_ERROR, scalars, 0, W(0), W(0), W(8));
  READS(ADA_END_ERROR, scalars, 0, W(0), W(0), 0, 0, 0);
  READS(ADA_CONSTRAINT_ERROR, any, W(3), 'u', W(0));
  READS(ADA_END_ERROR, any, W(INT), 'u', 0);
  READS(ADA_OK, only_int, W(INT), 'u', W(1));
  READS(ADA_CONSTRAINT_ERROR, only_int, W(PAIR), 'u', W(1));
  READS(ADA_OK, own, W(PAIR), 'u', 1, 0, 2);
  READS(ADA_CONSTRAINT_ERROR, own, W(INT), 'u', W(1));
  READS(ADA_CONSTRAINT_ERROR, own.t, W(INT), 'u', W(1));

  static unsigned char buffer[sizeof large];
  ada_stream s = ada_memory_stream(buffer, 8);
  CHECK(ada_write(&s, only_int) == ADA_DEVICE_ERROR && ada_stream_position(&s) == 0 && buffer[8] == 0);
  any.kind = (enum kind)3;
  CHECK(ada_write(&s, any) == ADA_CONSTRAINT_ERROR);
  s = ada_memory_stream(NULL, 0);
  CHECK(ada_read(&s, any) == ADA_END_ERROR && ada_write(&s, 1) == ADA_DEVICE_ERROR);

  memset(large.bytes, 7, sizeof large.bytes);
  s = ada_memory_stream(buffer, sizeof buffer);
  CHECK(ada_write(&s, large) == ADA_OK);
  buffer[sizeof large.bytes] = 2;
  s = ada_memory_stream(buffer, sizeof buffer);
  CHECK(ada_read(&s, other) == ADA_CONSTRAINT_ERROR && other.bytes[0] == 0);
  buffer[sizeof large.bytes] = 0;
  CHECK(ada_read(&s, other) == ADA_OK && ada_equal(large, other));

  // Targets that have no address.
  volatile struct {
    signed bits : 4;
    int whole;
  } odd = {1, 1};
  s = ada_memory_stream((const int[]){8, -8, 5}, 3 * sizeof(int));
  CHECK(ada_read(&s, odd.bits) == ADA_CONSTRAINT_ERROR && odd.bits == 1);
  CHECK(ada_read(&s, odd.whole) == ADA_OK && ada_read(&s, odd.bits) == ADA_OK && odd.whole == 8 && odd.bits == -8);
  return 0;
}
