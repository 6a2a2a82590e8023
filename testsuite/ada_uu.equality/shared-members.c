// An operation reads volatile and atomic members afresh, so each of these loops ends.
// { dg-do run }
#include "check.h"

#include <signal.h>
#include <sys/time.h>

static struct with_volatile {
  struct {
    volatile unsigned bits : 3;
  } inner[2];
} a, a0;
static struct with_atomic {
  _Atomic int ready;
} b, b0;
static struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) with_group {
  int kind;
  volatile union ADA_CASE(kind) {
    int ready ADA_WHEN(ADA_OTHERS);
  } u;
} c, c0;
static _Atomic short d[20], d0[20];

static void tick(int number) {
  static int ticks;
  (void)number;
  ticks++;
  a.inner[1].bits = 1;
  b.ready = ticks > 2;
  c.u.ready = ticks > 4;
  d[19] = (short)(ticks > 6);
  if (ticks > 2000)
    _Exit(1);
}

int main(void) {
  signal(SIGALRM, tick);
  CHECK(setitimer(ITIMER_REAL, &(struct itimerval){{0, 2000}, {0, 2000}}, NULL) == 0);
  while (ada_equal(a, a0))
    ;
  while (ada_equal(b, b0))
    ;
  while (ada_equal(c, c0))
    ;
  while (ada_equal(d, d0))
    ;
  return 0;
}
