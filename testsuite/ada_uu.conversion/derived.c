// A type that the plugin lays out acts as any C type does. GCC only.
// { dg-do run }
#include "check.h"
#include "number.h"

struct by_hand {
  enum kind kind;
  char unit;
  union {
    int i;
    double d;
  } u;
};
_Static_assert(sizeof(tagged) == sizeof(struct by_hand) && _Alignof(tagged) == _Alignof(struct by_hand), "");
_Static_assert(offsetof(tagged, kind) == 0 && offsetof(tagged, u.d) == offsetof(struct by_hand, u.d), "");

ADA_DERIVE_UNCHECKED(back, tagged);
_Static_assert(sizeof(back) == sizeof(struct number), "");
ADA_DERIVE_CHECKED(always_real, real_number);

union __attribute__((ada_unchecked_union)) bare {
  char c;
  long l;
};
ADA_DERIVE_CHECKED(checked_bare, union bare);

typedef union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, int)) {
  int type;
  struct {
    int type;
    char key;
  } key ADA_WHEN(1);
  struct ADA_WHEN(ADA_OTHERS) {
    int code;
    short x;
  };
} event;
ADA_DERIVE_CHECKED(tagged_event, event);
ADA_DERIVE_UNCHECKED(raw_event, event);

struct __attribute__((packed)) ADA_VARIANT_RECORD(ADA_DISCRIMINANT(on, bool)) bits {
  signed small : 3;
  struct {
    char c;
    bool on;
  };
  union ADA_CASE(on) ADA_NULL_WHEN(false) {
    int i ADA_WHEN(true);
  };
};
ADA_DERIVE_UNCHECKED(raw_bits, struct bits);
_Static_assert(sizeof(raw_bits) == 1 + 1 + sizeof(int), "packed, and without the tag");

static const tagged table[] = {{.kind = REAL, .u.d = 1.5}, {PAIR, 'p', {.pair = {1, 2}}}};

int main(void) {
  CHECK(table[1].u.pair.b == 2 && !ada_equal(table[0], table[1]));
  CHECK(ada_in(table[0], real_tagged) && !ada_in(table[1], real_tagged));
  CHECK(ada_convert(back, table[0]).u.d == 1.5);
  CHECK(ada_convert(always_real, (struct number){0}).kind == REAL);

  checked_bare b = ada_convert(checked_bare, (union bare){.c = 'c'});
  CHECK(b.discr == 0 && b.c == 'c');

  event key = {.key = {1, 'k'}};
  tagged_event copy = ada_convert(tagged_event, key);
  CHECK(copy.type == 1 && copy.key.key == 'k' && ada_equal(ada_convert(event, copy), key));
  raw_event raw = ada_convert(raw_event, (event){.code = 9, .x = 4});
  CHECK(ada_convert(event, ada_view(raw, 9)).x == 4);

  raw_bits r = ada_convert(raw_bits, (struct bits){-2, {'c', true}, {7}});
  CHECK(r.small == -2 && r.c == 'c' && r.i == 7);

  ADA_DERIVE_CHECKED(local, struct number);
  CHECK(ada_convert(local, table[1]).u.pair.a == 1);
  return 0;
}
