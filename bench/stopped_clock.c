/* Duktape seeds its random numbers from the clock, and its sort takes random pivots. Linked with
   this, it runs the same instructions each time. */
#include <sys/time.h>

int gettimeofday(struct timeval *restrict now, void *restrict zone) {
  (void)zone;
  *now = (struct timeval){.tv_sec = 1};
  return 0;
}
