// Conversion in every direction (4.6), with a change of representation (13.6).
// { dg-do run }
#include "check.h"
#include "number.h"

#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#pragma GCC diagnostic ignored "-Wscalar-storage-order"
#endif
#define WIRE __attribute__((packed, scalar_storage_order("big-endian")))

struct WIRE ADA_DERIVED_FROM(struct number) wire {
  union WIRE {
    struct WIRE {
      short b : 12;
      char a;
    } pair;
    double d;
    int i : 24;
  };
  char unit;
  unsigned char kind : 2;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, enum kind)) outer {
  enum kind tag;
  struct number own[2] ADA_CONSTRAINT(ADA_OWN(tag));
  tagged inner;
  struct number unknown;
  short list[20];
};
struct __attribute__((scalar_storage_order("big-endian"))) ADA_DERIVED_FROM(struct outer) reordered {
  short list[20];
  struct number unknown;
  struct wire inner;
  struct number own[2] ADA_CONSTRAINT(ADA_OWN(tag));
  long tag;
};

static tagged real = {REAL, 'r', {.d = 1.5}};
static int_tagged integer = {INT, 'i', {.i = 3}};
static struct number unknown = {'u', {.i = 4}};
static int outside = 3;

static void directions(void) {
  CHECK(ada_convert(struct number, real).u.d == 1.5 && ada_convert(real_number, real).unit == 'r');
  CHECK(ada_convert(real_tagged, real).u.d == 1.5 && ada_convert(tagged, integer).u.i == 3);
  CHECK(ada_convert(int_tagged, unknown).u.i == 4 && ada_convert(struct number, unknown).u.i == 4);
  CHECK(ada_convert(tagged, ada_view(unknown, outside - 3)).kind == INT);

  RAISES(ADA_CONSTRAINT_ERROR, ada_convert(int_number, real));
  RAISES(ADA_CONSTRAINT_ERROR, ada_convert(int_tagged, real));
  RAISES(ADA_CONSTRAINT_ERROR, ada_convert(real_number, integer)); // { dg-warning {will raise Constraint_Error \[constraint-error\]} }
  RAISES(ADA_CONSTRAINT_ERROR, ada_qualify(int_tagged, real));
  RAISES(ADA_CONSTRAINT_ERROR, ada_view(real, outside - 3));
  RAISES(ADA_CONSTRAINT_ERROR, ada_view(unknown, outside));
  RAISES(ADA_CONSTRAINT_ERROR, ada_view(unknown, 3)); // { dg-warning {constraint-error} }
  RAISES(ADA_CONSTRAINT_ERROR, ada_view(unknown, 0x100000000LL + outside - 3));
  RAISES(ADA_CONSTRAINT_ERROR, ada_delta(real, u.i, 1));

  // B.3.3(16-19): no check reads an unchecked discriminant.
  int_number known = {'k', {.i = 0}};
  CHECK(ada_convert(real_tagged, known).kind == REAL); // { dg-warning {wrong-variant} }
  CHECK(ada_qualify(real_number, known).unit == 'k'); // { dg-warning {wrong-variant} }
}

static void dead_bytes_are_zero(void) {
  pair_number dirty;
  tagged clean, expected;
  memset(&dirty, 0xff, sizeof dirty);
  memset(&clean, 0xff, sizeof clean);
  memset(&expected, 0, sizeof expected);
  expected.kind = PAIR, expected.unit = dirty.unit, expected.u.pair.a = dirty.u.pair.a, expected.u.pair.b = -1;
  clean = ada_convert(tagged, dirty);
  const void *bytes = &clean;
  for (size_t i = 0; i < sizeof clean; i++)
    CHECK(((const char *)bytes)[i] == ((char *)&expected)[i]);
}

static void representation(void) {
  struct wire w = ada_convert(struct wire, real);
  CHECK(has_bytes(&w, sizeof w, "3ff8000000000000 72 40") && ada_equal(ada_convert(tagged, w), real));
  CHECK(ada_equal(w, w));
  w = ada_convert(struct wire, (pair_number){'p', {.pair = {1, -2}}});
  CHECK(has_bytes(&w, sizeof w, "ffe0 01 0000000000 70 80") && ada_convert(tagged, w).u.pair.b == -2);
  w = ada_convert(struct wire, ada_delta(integer, u.i, -0x800000));
  CHECK(has_bytes(&w, 3, "800000") && ada_convert(int_number, w).u.i == -0x800000);
  RAISES(ADA_CONSTRAINT_ERROR, ada_convert(struct wire, ada_delta(integer, u.i, 0x800000)));

  struct outer o = {PAIR, {[1] = {'o', {.pair = {5, 6}}}}, real, unknown, {[19] = 0x1234}};
  struct reordered r = ada_convert(struct reordered, o);
  CHECK(r.tag == PAIR && r.own[1].u.pair.b == 6 && r.inner.d == 1.5 && r.unknown.u.i == 4 && r.list[19] == 0x1234);
  CHECK(ada_convert(struct outer, r).list[19] == 0x1234);
}

int main(void) {
  directions();
  dead_bytes_are_zero();
  representation();
  return 0;
}
