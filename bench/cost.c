/* cost COMMAND...: prints the seconds of processor time and the peak kilobytes that it takes. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static double seconds(struct timeval time) {
  return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

int main(int argc, char **argv) {
  int status = 1;
  struct rusage usage;
  pid_t child = argc > 1 ? fork() : -1;
  if (child == 0) {
    execvp(argv[1], argv + 1);
    _exit(1);
  }
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0)
    return 1;
  printf("%f %ld\n", seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss);
  return 0;
}
