// Under `check`, a value must satisfy the subtype that it goes into (4.6, 5.2).
// { dg-do run }
// { dg-plugin-options "check" }
#include "number.h"
#include "reports.h"

#define BREAKS(subject, ...)                                                                           \
  do {                                                                                                 \
    RAISES(ADA_CONSTRAINT_ERROR, __VA_ARGS__);                                                         \
    CHECK(strstr(raised_message, "breaks the constraint of '" subject "', since 'kind' is 1 (REAL)")); \
  } while (0)

APART static tagged of_kind(enum kind kind) { return (tagged){.kind = kind}; }
APART static int take(int_tagged whole) { return whole.kind; }
APART static int take_declared(tagged declared ADA_CONSTRAINT(INT)) { return declared.kind; }
APART static int_tagged give(enum kind kind) { return of_kind(kind); }

APART static int assign_dynamic(enum kind wanted, const tagged *value) {
  tagged local ADA_CONSTRAINT(wanted) = *value;
  return local.kind == wanted ? (int)wanted : PAIR;
}

static int_tagged whole;
static struct {
  int_tagged items[2];
} holder;
static volatile enum kind real_kind = REAL;

int main(void) {
  static tagged real = {.kind = REAL};
  int (*volatile indirect)(int_tagged) = take;
  whole = of_kind(INT);
  CHECK(take(of_kind(INT)) + take_declared(whole) + give(INT).kind == 0 && assign_dynamic(REAL, &real) == REAL);
  BREAKS("whole", whole = real);
  BREAKS("whole", whole = of_kind(REAL));
  BREAKS("whole", whole = (tagged){.kind = real_kind});
  BREAKS("whole", whole.kind = real_kind);
  CHECK(whole.kind == INT);
  BREAKS("int_tagged", holder.items[1] = real);
  BREAKS("whole", take(real));
  BREAKS("int_tagged", indirect(real));
  BREAKS("declared", take_declared(of_kind(REAL)));
  BREAKS("int_tagged", give(REAL));
  BREAKS("local", assign_dynamic(INT, &real));
}
