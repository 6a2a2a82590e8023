/* What the benchmarks of generated code share. */
#ifndef RACE_H
#define RACE_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <valgrind/callgrind.h>

enum { ROUNDS = 15 };

static inline void require(bool condition, const char *what) {
  if (!condition) {
    fprintf(stderr, "the contenders disagree on %s\n", what);
    exit(1);
  }
}

static inline double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static inline int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static inline void print_median(const char *name, double ratios[ROUNDS]) {
  qsort(ratios, ROUNDS, sizeof *ratios, ascending);
  printf("%s|%.3f\n", name, ratios[ROUNDS / 2]);
}

#endif
