// Threads and a signal handler fight over one entry with equal bytes, and no report is invented.
// { dg-do run }
// { dg-plugin-options "sanitize=all" }
// { dg-additional-options "-pthread" }
#include "reports.h"

#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <sys/wait.h>
#include <unistd.h>

enum { THREADS = 3,
       ROUNDS = 100000,
       STRIDE = 1 << 16 };

static union cell {
  int64_t whole;
  uint64_t natural;
} cells[(THREADS + 1) * STRIDE];

APART static void take(union cell cell, bool is_whole) { USE(is_whole ? (uint64_t)cell.whole : cell.natural); }

APART static void store(union cell *cell, bool is_whole) {
  if (is_whole)
    cell->whole = 7;
  else
    cell->natural = 7;
}

static void use(union cell *cell, bool is_whole) {
  store(cell, is_whole);
  USE(is_whole ? (uint64_t)cell->whole : cell->natural);
  take(*cell, is_whole);
}

static void on_signal(int number) { use(&cells[(size_t)THREADS * STRIDE], number == SIGUSR1); }

static void *work(void *cell) {
  for (int i = 0; i < ROUNDS; i++)
    use(cell, i % 2);
  return NULL;
}

int main(void) {
  pthread_t threads[THREADS];
  struct sigaction action = {0};
  action.sa_handler = on_signal;
  sigfillset(&action.sa_mask);
  CHECK(!sigaction(SIGUSR1, &action, NULL) && !sigaction(SIGUSR2, &action, NULL));
  for (size_t i = 0; i < THREADS; i++)
    CHECK(!pthread_create(&threads[i], NULL, work, &cells[i * STRIDE]));
  // After a signal, QEMU 7.2 gives an i386 thread the thread-local storage of the newest one.
  for (int i = 0; i < 2000; i++)
    pthread_kill(threads[THREADS - 1], i % 2 ? SIGUSR1 : SIGUSR2);
  for (size_t i = 0; i < THREADS; i++)
    CHECK(!pthread_join(threads[i], NULL));

  store(cells, true);
  int status = 1;
  if (!fork()) {
    REPORTS(cells->natural, "natural", "whole");
    store(cells, false);
    _exit(0);
  }
  CHECK(wait(&status) > 0 && status == 0);
  REPORTS(cells->natural, "natural", "whole");
}
