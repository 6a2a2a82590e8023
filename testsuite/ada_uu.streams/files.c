// A FILE that fails, at each buffering mode: every byte arrives, or a status or fclose says not.
// { dg-do run }
#define _GNU_SOURCE
#include "check.h"

#if __GNUC__ >= 15
#pragma GCC diagnostic ignored "-Wunterminated-string-initialization"
#endif

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

enum { RECORDS = 9000,
       WIRE_BYTES = 13 };

static const struct record {
  int a;
  short b;
  char c[7];
} record = {1, 2, "abcdef\n"};

static FILE *buffered(FILE *file, int mode, bool has_failed) {
  CHECK(file && setvbuf(file, NULL, mode, 0) == 0);
  if (has_failed)
    CHECK(fgetc(file) == EOF && ferror(file));
  return file;
}

static int count_successes(FILE *file) {
  ada_stream s = ada_file_stream(file);
  int successes = 0;
  while (successes < RECORDS && ada_write(&s, record) == ADA_OK)
    successes++;
  return successes;
}

// The limit is lifted before fclose, which then has nothing to report.
static void size_limit(int mode, bool has_failed, rlim_t limit) {
  FILE *holder = tmpfile();
  FILE *file = buffered(fdopen(dup(fileno(holder)), "w"), mode, has_failed);
  struct rlimit before;
  CHECK(getrlimit(RLIMIT_FSIZE, &before) == 0);
  CHECK(setrlimit(RLIMIT_FSIZE, &(struct rlimit){limit, before.rlim_max}) == 0);
  int successes = count_successes(file);
  CHECK(setrlimit(RLIMIT_FSIZE, &before) == 0 && fclose(file) == 0);
  struct stat status;
  CHECK(fstat(fileno(holder), &status) == 0 && fclose(holder) == 0);
  CHECK((successes == RECORDS) == (limit >= (rlim_t)RECORDS * WIRE_BYTES));
  CHECK(successes < RECORDS || status.st_size == (off_t)RECORDS * WIRE_BYTES);
}

static void must_fail(FILE *file) {
  CHECK(count_successes(file) < RECORDS);
  int descriptor = fileno(file);
  CHECK(fcntl(descriptor, F_SETFL, O_NONBLOCK) == 0);
  (void)fclose(file);
}

static void on_alarm(int number) { (void)number; }

static void broken_pipe(int mode, bool has_failed, bool is_closed) {
  int ends[2];
  CHECK(pipe(ends) == 0);
#ifdef F_SETPIPE_SZ
  CHECK(fcntl(ends[1], F_SETPIPE_SZ, 4096) > 0);
#endif
  if (is_closed)
    close(ends[0]);
  // Nobody reads, so a write blocks until the signal interrupts it.
  CHECK(setitimer(ITIMER_REAL, &(struct itimerval){{0, 2000}, {0, 2000}}, NULL) == 0);
  must_fail(buffered(fdopen(ends[1], "w"), mode, has_failed));
  CHECK(setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL) == 0);
  if (!is_closed)
    close(ends[0]);
}

int main(void) {
  signal(SIGXFSZ, SIG_IGN);
  signal(SIGPIPE, SIG_IGN);
  CHECK(sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL) == 0);
  const int modes[] = {_IONBF, _IOLBF, _IOFBF};
  for (int i = 0; i < 6; i++) {
    int mode = modes[i / 2];
    bool has_failed = i % 2;
    size_limit(mode, has_failed, 8192);
    size_limit(mode, has_failed, 1 << 20);
    must_fail(buffered(fopen("/dev/full", "w"), mode, has_failed));
    broken_pipe(mode, has_failed, true);
    broken_pipe(mode, has_failed, false);
  }

  // An earlier error does not turn the end of the input into another.
  FILE *file = fopen("/dev/null", "r");
  ada_stream s = ada_file_stream(file);
  int x = 1;
  CHECK(ada_write(&s, x) == ADA_DEVICE_ERROR && ada_read(&s, x) == ADA_END_ERROR);
  return fclose(file);
}
