// Every operation, in every kind of place. It must give one warning and pass, whatever the flags.
#include "check.h"
#include "number.h"

#include <stdarg.h>

static inline bool in_inline(const int_number *a, const int_number *b) { return ada_equal(*a, *b); }

static int in_variadic(int count, ...) {
  va_list arguments;
  int reals = 0;
  va_start(arguments, count);
  while (count--)
    reals += ada_in(va_arg(arguments, tagged), real_tagged);
  va_end(arguments);
  return reals;
}

double wrong(const tagged *t);
double wrong(const tagged *t) { return t->kind == INT ? t->u.d : 0; }

static int in_parallel(const tagged *all, int count) {
  int same = 0;
#ifdef _OPENMP
#pragma omp parallel for reduction(+ \
                                   : same)
#endif
  for (int i = 0; i < count; i++)
    same += ada_equal(ada_convert(tagged, ada_view(*(const struct number[]){{.u.i = 0}}, INT)), all[i]) +
            (all[i].kind == REAL && all[i].u.d > 1);
  return same;
}

int main(void) {
  static struct number unknown;
  static tagged all[4] = {{.kind = INT}, {.kind = REAL, .u.d = 2}, {.kind = INT}, {.kind = PAIR}};
  int_number a = {.unit = 'm', .u.i = 7};
  tagged t = ada_convert(tagged, ada_delta(a, u.i, 8));
  tagged back = {0};
  unsigned char bytes[32];
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  ada_stream in = ada_memory_stream(bytes, sizeof bytes);

  CHECK(in_inline(&a, &a) && in_variadic(3, all[0], all[1], t) == 1 && in_parallel(all, 4) == 3);
  CHECK(ada_write(&out, t) == ADA_OK && ada_read(&in, back) == ADA_OK && ada_valid(back));
  CHECK(ada_equal(ada_qualify(int_number, ada_convert(struct number, back)),
                  ada_delta(ada_delta(a, u.i, 1), u.i, 7 + ada_equal(a, a))));
  CHECK(ada_discriminant(back, kind) == INT && ada_unchecked(back.u.i) == 8);
  CHECK(sizeof ada_convert(tagged, unknown) == sizeof t && sizeof ada_equal(unknown, unknown) == 1);
  RAISES(ADA_CONSTRAINT_ERROR, ada_convert(int_number, all[1]));
#ifdef CHECKED
  RAISES(ADA_CONSTRAINT_ERROR, printf("%g", wrong(all)));
#endif
  return 0;
}
