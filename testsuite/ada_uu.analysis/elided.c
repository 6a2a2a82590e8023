// A check is left out where the flow facts prove it.
#include "value.h"

void unknown(void);

int tested(const value *v) { return v->type == LIST ? v->as.list.count : 0; }

int assigned(value *v) {
  v->type = LIST;
  return v->as.list.count;
}

int in_loop(const value *v) {
  int sum = 0;
  switch (v->type) {
  case SYMBOL:
    for (int i = 0; v->as.symbol[i]; i++)
      sum += v->as.symbol[i];
    return sum;
  default: return 0;
  }
}

int twice(const value *v) {
  int count = v->as.list.count; // CHECKED
  count += v->as.list.count;
  unknown();
  return count + v->as.list.count; // CHECKED
}

int after_two_stores_in_a_loop(value *v, int rounds) {
  int sum = 0;
  for (int i = 0; i < rounds; i++) {
    sum += v->as.list.count; // CHECKED
    v->as.list.count = i;
    v->as.list.count = sum;
  }
  return sum;
}
