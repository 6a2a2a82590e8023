/* heap COUNT: fills that many unions, and makes a thousand wrong reads of them at random. Prints how
   many were reported, and the most memory that the process has had, in KB. GCC only */
#include <ada/exceptions.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

struct node {
  int tag;
  union {
    long long whole;
    double real;
  } as;
};

static jmp_buf back;
static volatile long long sink;

static void go_back(const ada_exception *exception) { longjmp(back, exception->status); }

static int is_reported(const struct node *node) {
  if (setjmp(back))
    return 1;
  sink = node->as.whole;
  return 0;
}

int main(int count, char **words) {
  long length = count > 1 ? strtol(words[1], NULL, 10) : 0;
  struct node *nodes = length > 0 ? malloc((size_t)length * sizeof *nodes) : NULL;
  if (!nodes)
    return 2;
  for (long i = 0; i < length; i++)
    nodes[i].as.real = (double)i + 0.5;
  ada_set_handler(go_back);
  int reported = 0;
  for (int i = 0; i < 1000; i++)
    reported += is_reported(&nodes[random() % length]);
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("%d %ld\n", reported, usage.ru_maxrss);
  free(nodes);
}
