/* stopwatch FILE PROGRAM...: runs the program, and adds a line to FILE with its microseconds of
   processor time. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static long microseconds(struct timeval time) { return time.tv_sec * 1000000 + time.tv_usec; }

int main(int count, char **words) {
  if (count < 3)
    return 2;
  if (!fork()) {
    execv(words[2], words + 2);
    _exit(127);
  }
  int status;
  struct rusage usage;
  FILE *record = wait3(&status, 0, &usage) > 0 ? fopen(words[1], "a") : NULL;
  if (!record)
    return 2;
  fprintf(record, "%ld\n", microseconds(usage.ru_utime) + microseconds(usage.ru_stime));
  return fclose(record) != 0 || status != 0;
}
