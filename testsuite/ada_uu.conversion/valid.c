// ada_valid and ada_in.
// { dg-do run }
#include "check.h"
#include "number.h"

enum sparse { A = -7,
              B = 1,
              C = 10,
              D = 100,
              E = 1000,
};
typedef int percent ADA_RANGE(0, 100);

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, bool)) raw {
  bool b ADA_WHEN(true);
  char c ADA_WHEN(false);
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind)) record {
  long long kind;
  union ADA_CASE(kind) {
    enum sparse codes[12] ADA_WHEN(INT);
    struct {
      percent p : 8;
      float f;
    } share ADA_WHEN(REAL);
    struct {
      int_tagged inner;
      union raw known ADA_CONSTRAINT(true), unknown;
    } nested ADA_WHEN(PAIR);
  } u;
};

int main(void) {
  struct record r = {INT, {.codes = {A, B, C, D, E, A, B, C, D, E, A, B}}};
  CHECK(ada_valid(r) && !ada_valid(ada_delta(r, u.codes[11], (enum sparse)2)));
  r.kind = 0x100000000;
  CHECK(!ada_valid(r));

  r = (struct record){REAL, {.share = {100, __builtin_nanf("")}}};
  CHECK(ada_valid(r) && !ada_valid(ada_delta(r, u.share.p, 101)) && !ada_valid(ada_delta(r, u.share.p, -1)));

  memset(&r, 0, sizeof r);
  r.kind = PAIR;
  memset(&r.u.nested.unknown, 2, 1);
  CHECK(ada_valid(r) && !ada_valid(ada_view(r.u.nested.unknown, true)));
  memset(&r.u.nested.known, 2, 1);
  CHECK(!ada_valid(r));
  r.u.nested.known.b = true;
  memcpy(&r.u.nested.inner, &(tagged){.kind = REAL}, sizeof(tagged));
  CHECK(!ada_valid(r) && !ada_valid(r.u.nested.inner));

  percent p = 101;
  CHECK(!ada_valid(p) && !ada_in(p, percent) && ada_in(100, percent) && !ada_in(-1LL, percent));
  RAISES(ADA_CONSTRAINT_ERROR, ada_qualify(percent, 50 + 51));

  tagged t = {.kind = REAL};
  CHECK(ada_in(t, tagged) && ada_in(t, real_tagged) && !ada_in(t, int_tagged));
  return 0;
}
