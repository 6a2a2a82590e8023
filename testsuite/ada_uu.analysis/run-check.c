// Which reads `check` checks, and what it says.
// { dg-do run }
// { dg-plugin-options "check no-warn=wrong-variant no-warn=dead-write" }
#include "check.h"
#include "number.h"

#define OPAQUE __attribute__((noipa))

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind)) holder {
  struct number number ADA_CONSTRAINT(ADA_OWN(kind));
  enum kind kind : 2;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(code, signed char)) packet {
  signed char code;
  union ADA_CASE(code) {
    char name[8] ADA_WHEN(ADA_THROUGH(1, 9));
    int size ADA_WHEN(ADA_OTHERS);
  };
};

OPAQUE static double stored(const tagged *t) { return t->u.d; }
static const int line_of_read = __LINE__ - 1;
OPAQUE static double own(const struct holder *h) { return h->number.u.d; }
OPAQUE static double viewed(struct number *n, int kind) { return ada_view(*n, kind).u.d; }
OPAQUE static double untagged(const struct number *n) { return n->u.d; }
OPAQUE static double deliberate(const tagged *t) { return ada_unchecked(t->u.d); }
OPAQUE ADA_SUPPRESS static double suppressed(const tagged *t) { return t->u.d; }
OPAQUE static void written(tagged *t) { t->u.d = 1; }
OPAQUE static void updated(tagged *t) { t->u.d += 1; }
OPAQUE static bool operand(const tagged *t) { return ada_equal(t->u.pair, t->u.pair); }
OPAQUE static size_t by_library(const struct packet *p) { return strlen(p->name); }
OPAQUE static int others(const struct packet *p) { return p->size; }
OPAQUE static void make_int(tagged *t) { t->kind = INT; }

OPAQUE static double replaced(tagged *t) {
  t->u.d = 1;
  make_int(t);
  return t->u.d;
}

OPAQUE static double broken_constraint(const real_tagged *t) { return t->u.d; }

int main(void) {
  static tagged i = {.kind = INT};
  static tagged d = {.kind = REAL, .u.d = 2};
  static tagged invalid = {.kind = (enum kind)7};
  static struct holder h = {.kind = PAIR};
  static struct number n = {.u.d = 3};

  CHECK(stored(&d) == 2 && viewed(&n, REAL) == 3 && untagged(&n) == 3);
  RAISES(ADA_CONSTRAINT_ERROR, stored(&i));
  CHECK(raised.line == line_of_read);
  RAISES(ADA_CONSTRAINT_ERROR, stored(&invalid));
  CHECK(strstr(raised_message, "'kind' is 7 and no member is live"));
  RAISES(ADA_CONSTRAINT_ERROR, own(&h));
  CHECK(strstr(raised_message, "'number.u.d' is read, but 'kind' is 2 (PAIR) and 'u.pair' is live"));
  RAISES(ADA_CONSTRAINT_ERROR, viewed(&n, INT));
  RAISES(ADA_CONSTRAINT_ERROR, updated(&i));
  RAISES(ADA_CONSTRAINT_ERROR, operand(&i));
  RAISES(ADA_CONSTRAINT_ERROR, replaced(&d));
  RAISES(ADA_CONSTRAINT_ERROR, broken_constraint(&i));
  RAISES(ADA_CONSTRAINT_ERROR, by_library(&(struct packet){.code = -3}));
  CHECK(strstr(raised_message, "'code' is -3 and 'size' is live"));
  RAISES(ADA_CONSTRAINT_ERROR, others(&(struct packet){.code = 9}));
  CHECK(others(&(struct packet){.code = 10, .size = 5}) == 5);
  written(&i);
  CHECK(deliberate(&i) == 1 && suppressed(&i) == 1);
}
