// A handler that unwinds runs the cleanups of the scopes around a failed check, and no others.
// { dg-do run }
// { dg-plugin-options "check" }
// { dg-additional-options "-fexceptions -pthread" }
#include "check.h"
#include "number.h"

#include <pthread.h>

static char order[16];
tagged real = {.kind = REAL};
volatile int sink;

static void note(const char *letter) { order[strlen(order)] = *letter; }
#define GUARD(name) const char name __attribute__((cleanup(note), unused)) = #name[0]

static void leave(const ada_exception *exception) { pthread_exit((void *)exception->file); }

static void *nested(void *rounds) {
  GUARD(a);
  { GUARD(b); }
  for (int i = 0; i < *(int *)rounds; i++) {
    int sized[i + 1];
    GUARD(c);
    sized[i] = i == 1 ? real.u.i : 0;
    GUARD(d);
    sink = sized[i];
  }
  sink = real.u.i;
  return NULL;
}

static bool runs(int rounds, const char *expected) {
  pthread_t thread;
  void *result = NULL;
  memset(order, 0, sizeof order);
  CHECK(!pthread_create(&thread, NULL, nested, &rounds) && !pthread_join(thread, &result));
  return result && !strcmp(order, expected);
}

int main(void) {
  ada_set_handler(leave);
  CHECK(runs(0, "ba"));
  CHECK(runs(2, "bdcca"));
}
