// The plugin keeps the front end from merging tests of members. That must not change which are volatile.
// { dg-do run }
// { dg-options "-O2" }
#include "check.h"
#include "value.h"

#include <signal.h>
#include <sys/time.h>

static struct {
  volatile int is_done;
  int plain;
  value held;
} shared;

static void finish(int number) { shared.is_done = number; }

int main(void) {
  CHECK(_Generic(&shared.plain, int * : 1, default : 0));
  signal(SIGALRM, finish);
  setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = 2000}, 0);
  while (!shared.is_done)
    continue;
  CHECK(shared.is_done == SIGALRM);
}
