// The tag is set first, and the old variant is read afterwards.
// { dg-do run }
// { dg-plugin-options "check sanitize" }
#include "check.h"
#include "value.h"

#define OPAQUE __attribute__((noipa))

OPAQUE static void set_real(double *to, long from) { *to = (double)from; }
OPAQUE static long doubled(const long *whole) { return 2 * *whole; }

OPAQUE static void converted(struct number *n) {
  if (n->exactness == EXACT) {
    n->exactness = INEXACT;
    n->real = n->whole ? 1 : 0;
  }
}

OPAQUE static void converted_on_trust(struct number *n) {
  n->exactness = INEXACT;
  n->real = (double)n->whole;
}

OPAQUE static void converted_by_a_call(struct number *n) {
  n->exactness = INEXACT;
  set_real(&n->real, n->whole);
}

OPAQUE static void converted_from_an_address(struct number *n) {
  n->exactness = INEXACT;
  n->real = (double)doubled(&n->whole);
}

OPAQUE static const char *taken(value *v) {
  if (v->type != STRING)
    return NULL;
  v->type = NIL;
  return v->as.string;
}

OPAQUE static int released(value *v) {
  int old = v->type;
  v->type = NIL;
  return old == LIST ? v->as.list.count : -1;
}

int main(void) {
  void (*const conversions[])(struct number *) = {converted, converted_on_trust,
                                                  converted_by_a_call, converted_from_an_address};
  const double expected[] = {1, 7, 7, 14};
  for (int i = 0; i < 4; i++) {
    struct number n = {EXACT, {.whole = 7}};
    conversions[i](&n);
    CHECK(n.exactness == INEXACT && n.real == expected[i]);
  }
  char text[] = "text";
  CHECK(taken(&(value){.type = STRING, .as.string = text}) == text);
  CHECK(released(&(value){.type = LIST, .as.list.count = 3}) == 3);
}
