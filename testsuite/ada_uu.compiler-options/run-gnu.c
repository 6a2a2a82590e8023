// Nested functions, statement expressions, and attributes in their standard spelling. GCC only.
// { dg-do run }
// { dg-additional-options "-std=gnu2x -Wno-old-style-definition" }
// { dg-plugin-options "check" }
#include "check.h"
#include "number.h"

union[[gnu::ada_unchecked_union("kind", (enum kind)INT)]] [[gnu::ada_case("kind")]] spelt {
  int i [[gnu::ada_when(INT)]];
  double d [[gnu::ada_when(REAL, PAIR)]];
};
typedef union spelt spelt_int [[gnu::ada_constraint(INT)]];

extern pair_number pair;
static size_t old_style(p) char (*p)[sizeof ada_convert(tagged, pair)];
{ return sizeof *p; }

int main(void) {
  int_number a = {.u.i = 1};
  tagged t = {.kind = REAL};
  bool same(int_number b) { return ada_equal(a, b) && ada_in(t, real_tagged); }
  int read(void) { return t.u.i; }
  CHECK(same(a) && !same(ada_delta(a, u.i, 2)));
  RAISES(ADA_CONSTRAINT_ERROR, printf("%d", read()));
  CHECK(({ spelt_int x = {.i = 3}; ada_equal(x, (union spelt){.i = 3}); }));
  char sized[1 + ada_equal(a, a)];
  _Static_assert(_Generic(ada_equal(a, a), bool : 1, default : 0), "");
  CHECK(sizeof sized == 2 && old_style(NULL) == sizeof t);
}
