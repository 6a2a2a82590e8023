// Computed discriminants. GCC only.
// { dg-do run }
// { dg-plugin-options "check no-warn=wrong-variant no-warn=dead-write" }
#include "check.h"
#include "item.h"

#define OPAQUE __attribute__((noipa))

typedef struct item text_item ADA_CONSTRAINT(TEXT);
ADA_DERIVE_CHECKED(stored_item, struct item);
ADA_DERIVE_CHECKED(stored_routine, struct routine);

struct shelf {
  struct item items[2];
};

OPAQUE static double real_of(const struct item *i) { return i->as.real; }
OPAQUE static int slots_of(struct routine r) { return r.body.slots; }
OPAQUE static long wings_of(struct animal a) { return a.has.wings; }
OPAQUE static int capacity_of(const struct buffer *b) { return b->room.capacity; }
OPAQUE static float script_of(const union closure *c) { return c->managed.script; }

static void inference(void) {
  struct item a = {5 << 8 | REAL, {.real = 0.0}};
  struct item b = {5 << 8 | REAL, {.real = -0.0}};
  struct item longer = {6 << 8 | REAL, {.real = 0.0}};
  struct item none[2] = {{0}, {0}};
  memset(&none[1].as, 7, sizeof none[1].as);
  CHECK(ada_discriminant(a, sort) == REAL && !ada_in(a, text_item));
  CHECK(ada_equal(a, b) && !ada_equal(a, longer) && ada_equal(none[0], none[1]));
  struct shelf left = {{a, none[0]}};
  struct shelf right = {{b, none[1]}};
  CHECK(ada_equal(left, right) && ada_equal(left.items, right.items));
  RAISES(ADA_CONSTRAINT_ERROR, ada_qualify(text_item, a));
  RAISES(ADA_CONSTRAINT_ERROR, ada_view(a, TEXT));
  RAISES(ADA_CONSTRAINT_ERROR, ada_delta(a, as.text, ""));
  CHECK(ada_valid(a));
  a.word = 4;
  CHECK(!ada_valid(a));
  union closure c = {.managed = {17, 1}};
  union closure d = {.native = {1, 1}};
  CHECK(ada_discriminant(c, form) == 1 && ada_equal(c, c) && !ada_equal(c, d));
}

static void conversion(void) {
  struct routine r = {5, NATIVE | 1, {.entry = 2.5F}};
  stored_routine stored = ada_convert(stored_routine, r);
  CHECK(stored.native && stored.bits == (NATIVE | 1) && stored.body.entry == 2.5F);
  unsigned char bytes[32];
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  ada_stream in = out;
  stored_routine back;
  CHECK(ada_output(&out, stored) == ADA_OK && ada_input(&in, back) == ADA_OK);
  CHECK(ada_equal(ada_convert(struct routine, back), r));
  back.bits = 0;
  RAISES(ADA_CONSTRAINT_ERROR, ada_convert(struct routine, back));
  RAISES(ADA_PROGRAM_ERROR, ada_write(&out, r)); // { dg-warning {program-error} }
}

static void checks(void) {
  struct item item = {9 << 8 | REAL, {.real = 1.5}};
  CHECK(real_of(&item) == 1.5);
  item.word = 9 << 8 | TEXT;
  RAISES(ADA_CONSTRAINT_ERROR, real_of(&item));
  CHECK(strstr(raised_message, "'sort' is 1 and 'as.text' is live"));
  CHECK(slots_of((struct routine){2047, NATIVE - 1, {.slots = 3}}) == 3);
  RAISES(ADA_CONSTRAINT_ERROR, slots_of((struct routine){0, NATIVE, {.entry = 1}}));
  static const struct genus bird = {BIRD};
  CHECK(wings_of((struct animal){&bird, {.wings = 2}}) == 2);
  RAISES(ADA_CONSTRAINT_ERROR, wings_of((struct animal){NULL, {.fins = 2}}));
  static struct buffer buffer = {NULL, {.capacity = 40}};
  CHECK(capacity_of(&buffer) == 40);
  buffer.start = buffer.room.small;
  RAISES(ADA_CONSTRAINT_ERROR, capacity_of(&buffer));
  CHECK(script_of(&(union closure){.managed = {16, 1}}) == 1);
  RAISES(ADA_CONSTRAINT_ERROR, script_of(&(union closure){.native = {15, 1}}));
}

int main(void) {
  inference();
  conversion();
  checks();
}
