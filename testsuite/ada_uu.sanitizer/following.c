// What is known follows a value, and ends with the object's life.
// { dg-do run }
#include "number.h"
#include "reports.h"

struct pair {
  struct number left, right;
};

APART static struct number real(double d) { return (struct number){.u.d = d}; }
APART static struct number same(struct number n) { return n; }
APART static double second_real(struct number first, struct number second) { return first.u.i + second.u.d; }

APART static void takes(struct number n) { REPORTS(n.u.i, "u.i", "u.d"); }

/* Stands for a library that is not instrumented. */
APART static void fill(void *object, const void *bytes) {
  for (size_t i = 0; i < sizeof(struct number); i++)
    ((char *)object)[i] = ((const volatile char *)bytes)[i];
}

static struct number kept;
static jmp_buf out;

/* Each call has its local at one address. */
APART static void live(int how) {
  struct number local;
  if (how == 0) {
    fill(&local, &kept);
    USE(local.u.i);
    return;
  }
  fill(&local, &kept);
  local.u.d = 0.1;
  kept = local;
  if (how == 2)
    longjmp(out, 1);
}

struct number exported = {.u.d = 0.1};
static const struct pair table[] = {{{.u.i = 7}, {.u.pair = {1, 2}}}, {{0}, {.u.d = 0.1}}};

static void initializers(void) {
  static volatile int one = 1;
#if !defined(__PIC__) || defined(__PIE__)
  REPORTS(exported.u.i, "u.i", "u.d");
#endif
  REPORTS(table[one - 1].right.u.d, "u.d", "u.pair.b");
  REPORTS(table[one].right.u.i, "u.i", "u.d");
  USE(table[one].left.u.d + table[one - 1].left.u.i);
  /* It comes last, since in some runs its entries displace those of the static objects. */
  struct number many[40] = {[0 ... 39] = {'m', .u.d = 0.1}};
  USE(many[one].u.d);
  REPORTS(many[one].u.i, "u.i", "u.d");
}

static void blocks(void) {
  static volatile size_t two = 2;
  struct number *row = calloc(3, sizeof *row);
  row[0].u.d = 0.1;
  row[1].u.i = 7;
  memmove(row + 1, row, two * sizeof *row);
  USE(row[1].u.d + row[2].u.i);
  /* Only whole words are followed. */
  if (_Alignof(struct number) == 8) {
    REPORTS(row[1].u.i, "u.i", "u.d");
    REPORTS(row[2].u.d, "u.d", "u.i");
  }
  free(row);
}

int main(void) {
  blocks();
  initializers();
  static struct pair a, b;
  a.left = real(0.1);
  a.right.u.i = 7;
  b = a;
  USE(b.left.u.d + b.right.u.i);
  REPORTS(b.left.u.i, "u.i", "u.d");
  REPORTS(b.right.u.d, "u.d", "u.i");
  b.right.u = same(a.left).u;
  REPORTS(b.right.u.i, "u.i", "u.d");
  takes(a.left);
  USE(second_real(a.right, a.left));
  b = (struct pair){0};
  USE(b.left.u.i);

  live(1);
  live(0);
  if (!setjmp(out))
    live(2);
  live(0);
}
