/* Does the wrong thing that its argument names. GCC only */
#include <ada/annotations.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

struct node {
  int tag;
  union {
    long long whole;
    double real;
    char *name, *old_name;
    int (*unary)(int);
    void (*action)(void);
    struct {
      long long first, second;
    } pair;
  } as;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) token {
  int kind;
  union ADA_CASE(kind) {
    int count ADA_WHEN(0);
    float weight ADA_WHEN(ADA_OTHERS);
  } as;
};

static volatile long long sink;
static struct node node __attribute__((aligned(64)));
static struct token token;

__attribute__((noipa)) static long long get(const struct node *n) { return n->as.whole; }

__attribute__((noipa)) static void outer(void) {
  node.as.real = 0.1;
  sink = get(&node);
}

__attribute__((noipa)) static int count_of(const struct token *t) { return t->as.count; }

static void kinds(void) {
  union {
    float real;
    unsigned bits;
  } pun = {0.1F};
  sink = pun.bits;
  node.as.name = "name";
  sink = node.as.old_name != NULL;
  node.as.unary = abs;
  sink = node.as.action != NULL;
  token.kind = 1;
  token.as.weight = 0.1F;
  sink = count_of(&token);
  outer();
}

__attribute__((noipa)) static void set_second(long long *second) { *second = 0; }

static void unwritten(void) {
  node.as.real = 0.1;
  sink = node.as.pair.second;
  set_second(&node.as.pair.second);
  sink = node.as.pair.second + 1;
}

static int caught;
static void count_report(const void *exception) { caught += exception != NULL; }
void (*__ada_handler)(const void *);

/* Far more than the small table holds. Each site is reported once, so there are several. */
static void large_heap(void) {
  enum { COUNT = 300000 };
  struct node *nodes = malloc(COUNT * sizeof *nodes);
  for (int i = 0; i < COUNT; i++)
    nodes[i].as.real = i + 0.5;
  __ada_handler = count_report;
  sink = nodes[0].as.whole;
  sink = nodes[COUNT / 3].as.whole;
  sink = nodes[COUNT / 2].as.whole;
  printf("caught %d\n", caught);
}

static void on_signal(int number) {
  (void)number;
  outer();
}

static void in_daemon(void) {
  if (!fork()) {
    setsid();
    for (int descriptor = 0; descriptor < 64; descriptor++)
      close(descriptor);
    if (chdir("/") == 0)
      outer();
    _exit(0);
  }
  wait(NULL);
}

int main(int count, char **words) {
  const char *what = count > 1 ? words[1] : "";
  signal(SIGUSR1, on_signal);
  if (strcmp(what, "read") == 0)
    outer();
  else if (strcmp(what, "kinds") == 0)
    kinds();
  else if (strcmp(what, "unwritten") == 0)
    unwritten();
  else if (strcmp(what, "heap") == 0)
    large_heap();
  else if (strcmp(what, "signal") == 0)
    raise(SIGUSR1);
  else if (strcmp(what, "daemon") == 0)
    in_daemon();
  printf("done\n");
  return count > 2 ? atoi(words[2]) : 0; // NOLINT(cert-err34-c)
}
