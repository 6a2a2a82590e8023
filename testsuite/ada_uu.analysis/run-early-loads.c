// `check` asks only about the paths that use a value.
// { dg-plugin-options "check no-warn=wrong-variant" }
#include "item.h"
#include "check.h"

__attribute__((noipa)) double chosen(const struct item *it, int wanted) {
  double real = it->u.real;
  long one = it->u.one;
  if (wanted == REAL)
    return real;
  return wanted == ONE ? (double)one : 0;
}

int main(void) {
  struct item one = {ONE, {.one = 2}};
  struct item real = {REAL, {.real = 0.5}};
  CHECK(chosen(&one, ONE) == 2 && chosen(&real, REAL) == 0.5 && chosen(&one, MANY) == 0);
  RAISES(ADA_CONSTRAINT_ERROR, chosen(&one, REAL));
  RAISES(ADA_CONSTRAINT_ERROR, chosen(&real, ONE));
}
