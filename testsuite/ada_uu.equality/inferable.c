// B.3.3(20-21) and AI22-0067: what has inferable discriminants, and B.3.3(23) for what has not.
// { dg-do run }
#include "check.h"
#include "number.h"

typedef const int_number constant;
typedef constant renamed;
typedef struct number row[2] ADA_CONSTRAINT(INT);

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, enum kind)) checked {
  enum kind tag;
  struct number n ADA_CONSTRAINT(ADA_OWN(tag));
  struct number list[2] ADA_CONSTRAINT(ADA_OWN(tag));
};
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(tag, enum kind)) unchecked {
  struct number n ADA_CONSTRAINT(ADA_OWN(tag)) ADA_WHEN(ADA_OTHERS);
};
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(a, bool), ADA_DISCRIMINANT(b, bool)) two {
  char plain ADA_WHEN(false);
  union ADA_CASE(b) {
    int x ADA_WHEN(false);
    int y ADA_WHEN(true);
  } inner ADA_WHEN(true);
};

static int_number zero;
static renamed through_typedefs;
static struct number variable ADA_CONSTRAINT(INT), table[2][2] ADA_CONSTRAINT(INT);
static const row fixed_row;
static struct {
  struct number member ADA_CONSTRAINT(INT);
  int_number typed[2];
} record;
static struct number unknown;
static struct checked checked[2] = {{.tag = REAL}, {.tag = INT}};
static union unchecked known_outer ADA_CONSTRAINT(INT), unknown_outer;
static int one = 1;

static int_number result(void) { return zero; }
static struct number unknown_result(void) { return zero; }
static struct checked checked_result(void) { return checked[1]; }

#define INFERABLE(...) CHECK(ada_equal(zero, __VA_ARGS__))
#define NOT_INFERABLE(...) RAISES(ADA_PROGRAM_ERROR, ada_equal(zero, __VA_ARGS__))
// { dg-plugin-options "no-warn=program-error" }

static void parameters(struct number n ADA_CONSTRAINT(INT), const struct number all[] ADA_CONSTRAINT(INT), renamed *p) {
  INFERABLE(n);
  INFERABLE(all[one]);
  INFERABLE(*all);
  INFERABLE(*p);
  INFERABLE(p[one]);
}

int main(void) {
  INFERABLE(through_typedefs);
  INFERABLE((variable));
  INFERABLE(table[one][0]);
  INFERABLE(fixed_row[one]);
  INFERABLE(record.member);
  INFERABLE(record.typed[one]);
  INFERABLE(*(int_number *)&unknown);
  INFERABLE(result());
  INFERABLE(ada_qualify(int_number, unknown));
  INFERABLE(ada_view(unknown, one - 1));
  INFERABLE(ada_view(unknown_result(), INT));
  INFERABLE(ada_convert(int_number, (tagged){.kind = INT}));
  INFERABLE(ada_delta(variable, u.i, 0));
  INFERABLE(ada_delta(ada_view(unknown, one - 1), unit, 0));
  INFERABLE((int_number){0});
  INFERABLE((struct number){.unit = 0, .u.i = 0});
  INFERABLE(ada_unchecked(variable));
  INFERABLE(checked[one].n);
  INFERABLE(checked[one].list[one]);
  INFERABLE(checked_result().n);
  INFERABLE(known_outer.n);
  INFERABLE(ada_view(unknown_outer, one - 1).n);
  parameters(zero, table[0], fixed_row);

  CHECK(!ada_equal(zero, checked[0].n));
  CHECK(!ada_equal(zero, (struct number){.u.d = 0}));
  CHECK(ada_equal((union two){.inner.y = 1}, (union two){.inner.y = 1}));
  CHECK(!ada_equal((union two){.inner.x = 1}, (union two){.inner.y = 1}));
  struct checked *next = checked + 1;
  CHECK(ada_equal(next++->n, zero) && next == checked + 2);

  NOT_INFERABLE(unknown);
  NOT_INFERABLE(unknown_result());
  NOT_INFERABLE(*(struct number *)&through_typedefs);
  NOT_INFERABLE(one ? zero : zero); // NOLINT(bugprone-branch-clone)
  NOT_INFERABLE(1 ? zero : zero); // NOLINT(bugprone-branch-clone)
  NOT_INFERABLE((one++, zero));
  NOT_INFERABLE(variable = zero);
  NOT_INFERABLE(ada_qualify(struct number, zero));
  NOT_INFERABLE(ada_convert(struct number, zero));
  NOT_INFERABLE(ada_delta(unknown, u.i, 0));
  NOT_INFERABLE((struct number){.unit = 0});
  NOT_INFERABLE(unknown_outer.n);
  RAISES(ADA_PROGRAM_ERROR, ada_equal((union two){.plain = 1}, (union two){.plain = 1}));

  ada_view(unknown, INT).u.i = 7;
  CHECK(unknown.u.i == 7 && &ada_view(unknown, INT) == &unknown);
  CHECK(ada_delta(unknown, u.i, 8).u.i == 8 && unknown.u.i == 7);
  return 0;
}
