// Built twice: derived types pass by value between translation units, and print in gdb.
#include "check.h"
#include "number.h"

tagged doubled(tagged t);

#ifdef LIBRARY
tagged doubled(tagged t) {
  if (t.kind == REAL)
    t.u.d *= 2;
  return t;
}
#else
int main(void) {
  tagged t = doubled((tagged){.kind = REAL, .unit = 'm', .u.d = 1.25});
  CHECK(t.kind == REAL && t.unit == 'm' && t.u.d == 2.5);
}
#endif
