// A helper that is given a way to change a tag, and is seen not to.
#include "value.h"

#include <assert.h>
#include <stdint.h>

_Noreturn void fail(const char *);
void note(const char *), run(void *), run_handle(uintptr_t), lend(const char **);

struct job {
  void *argument;
};
void run_job(struct job);

static value *expect(value *v, enum type type) {
  if (v->type != type)
    fail("type");
  return v;
}

static void assert_string(value *v) { assert(v->type == STRING); }

static int check_string(value *v) {
  if (v->type == STRING)
    return 0;
  note("not a string");
  return -1;
}

static void trace(value *v) { note(v->line ? "known" : "unknown"); }

int expected(value *v) {
  return expect(v, STRING)->as.list.count; // { dg-warning {wrong-variant} }
}

int asserted(value *v) {
  assert_string(v);
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int checked(value *v) {
  return check_string(v) ? 0 : v->as.list.count; // { dg-warning {wrong-variant} }
}

int traced(value *v) {
  v->type = STRING;
  trace(v);
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int traced_in_a_loop(value *v, int count) {
  v->type = STRING;
  for (int i = 0; i < count; i++)
    trace(v);
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

#define KNOWN_LIST(v)    \
  if ((v)->type != LIST) \
  return 0

static void fill(value *v) { v->as.string = "text"; }
static void have_filled(value *v) { lend(&v->as.string); }

char filled_before_the_tag(value *v, int by_itself) {
  KNOWN_LIST(v);
  if (by_itself)
    fill(v);
  else
    have_filled(v);
  char first = *v->as.string;
  v->type = STRING;
  return first;
}

static void with_context(value *v, void *context) {
  trace(v);
  run(context);
}

const char *through_a_second_argument(value *v) {
  KNOWN_LIST(v);
  with_context(v, v);
  return v->as.string;
}

const char *through_an_integer(value *v) {
  KNOWN_LIST(v);
  run_handle((uintptr_t)v);
  return v->as.string;
}

static uintptr_t handle_of(value *v) { return (uintptr_t)v; }

const char *through_a_helpers_integer(value *v) {
  KNOWN_LIST(v);
  run_handle(handle_of(v));
  return v->as.string;
}

const char *through_a_record(value *v) {
  KNOWN_LIST(v);
  run_job((struct job){v});
  return v->as.string;
}

const char *through_a_record_in_a_loop(value *v, int count) {
  KNOWN_LIST(v);
  for (int i = 0; i < count; i++) {
    if (i)
      return v->as.string;
    if (count > 1)
      run_job((struct job){v});
  }
  return 0;
}
