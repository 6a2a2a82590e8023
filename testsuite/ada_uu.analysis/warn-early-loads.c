// A load is judged where its value is used.
#include "item.h"

static long chosen(const struct item *it) {
  long early = it->u.one;
  return it->sort == ONE ? early : 1;
}

long calls_with_another_variant(void) {
  struct item it = {REAL, {.real = 1}};
  return chosen(&it);
}

double two_loads(const struct item *it) {
  double whole = (double)it->u.one;
  double real = it->u.real;
  if (it->sort == ONE)
    return whole;
  return it->sort == REAL ? real : 0;
}

long used_under_the_wrong_tag(const struct item *it) {
  long early = it->u.one; // { dg-warning {'u.one' is read, but 'sort' is 'REAL'} }
  return it->sort == REAL ? early : 1;
}

long used_on_every_path(const struct item *it, int flag) {
  if (it->sort != REAL)
    return 0;
  long early = it->u.one; // { dg-warning {'sort' is 'REAL'} }
  return flag ? early : -early;
}
