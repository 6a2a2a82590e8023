// Locals whose address is not taken, and the values that pass between them and memory.
// { dg-do run }
// { dg-plugin-options "sanitize=all" }
#include "reports.h"

#include <stdint.h>

struct value {
  int tag;
  union {
    int64_t whole;
    double real;
    struct {
      int32_t low, high;
      int64_t more;
    } wide;
  } as;
};

static volatile int yes = 1;
static struct value kept;

/* A function that calls setjmp, as REPORTS does, keeps its locals in the table. */
#define REPORTED_IN(call, read, written)                                                \
  do {                                                                                  \
    RAISES(ADA_PROGRAM_ERROR, USE(call));                                               \
    CHECK(strstr(raised_message, "'" read "' is read, but '" written "' was written")); \
  } while (0)

APART static int64_t by_path(int is_real) {
  struct value v = {0};
  if (is_real)
    v.as.real = 0.1;
  else
    v.as.whole = 7;
  return v.as.whole;
}

APART static struct value real(void) { return (struct value){.as.real = 0.1}; }
APART static struct value passed_on(void) { return real(); }
static struct value (*volatile through_pointer)(void) = real;
APART static int64_t from_result(void) { return passed_on().as.whole; }
APART static int64_t from_unknown_callee(void) { return through_pointer().as.whole; }
APART static int64_t of_second(struct value first, struct value second) { return first.as.whole + second.as.wide.low; }

APART static int64_t from_memory(void) {
  struct value copy = kept;
  return copy.as.whole;
}

APART static void to_memory(int with_memcpy) {
  struct value v = {0};
  v.as.wide.more = 5;
  v.as.real = 0.1;
  if (with_memcpy)
    memcpy(&kept, &v, sizeof v);
  else
    kept = v;
}

/* Each round has a new object. */
APART static int64_t in_a_loop(void) {
  int64_t sum = 0;
  for (int i = 0; i < 2 * yes; i++) {
    struct value v;
    if (i)
      memcpy(&v.as, &(double){0.1}, sizeof(double));
    else
      v.as.real = 0.1;
    sum += i ? v.as.whole : 0;
  }
  return sum;
}

union number {
  int32_t narrow;
  int64_t wide;
};

APART static int64_t after_narrow_zero(union number *n, int dirt) {
  memset(n, dirt, sizeof *n);
  n->narrow = 0;
  return n->wide;
}

typedef union __attribute__((transparent_union)) {
  const char *bytes;
  const int *number;
} source;

APART static int first_byte(source s) { return *s.bytes; }

/* Only our own names are left alone. */
APART static int64_t __adapt(const struct value *v) { return v->as.whole; }

int main(void) {
  USE(by_path(!yes));
  REPORTED_IN(by_path(yes), "as.whole", "as.real");
  REPORTED_IN(from_result(), "as.whole", "as.real");
  REPORTED_IN(from_unknown_callee(), "as.whole", "as.real");
  for (volatile int with_memcpy = 0; with_memcpy < 2; with_memcpy++) {
    kept.as.whole = 7;
    USE(from_memory());
    to_memory(with_memcpy);
    REPORTED_IN(from_memory(), "as.whole", "as.real");
  }
  REPORTED_IN(of_second((struct value){.as.whole = 7}, kept), "as.wide.low", "as.real");
  REPORTED_IN(__adapt(&kept), "as.whole", "as.real");
  USE(in_a_loop());

  static union number number;
  USE(after_narrow_zero(&number, 0));
  REPORTED_IN(after_narrow_zero(&number, 0x55), "wide", "narrow");
  USE(first_byte(&(int){1}));
}
