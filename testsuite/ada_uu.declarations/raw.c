// The raw attributes need no header.
// { dg-do run }
enum kind { OBJ,
            PKG,
            LIB,
};

struct __attribute__((ada_unchecked_union("kind", (enum kind)OBJ))) with_default {
  union __attribute__((ada_case("kind"))) {
    int i __attribute__((ada_when(OBJ)));
    char c __attribute__((ada_when(PKG, LIB)));
  } u;
};
union __attribute__((ada_unchecked_union("kind", (enum kind *)0, "wide", (_Bool *)0))) without {
  int i __attribute__((ada_when(OBJ, PKG, LIB)));
};
union bare {
  char a;
  short b;
  int c;
} __attribute__((ada_unchecked_union));
struct __attribute__((ada_unchecked_union)) bare_struct {
  int id;
  union {
    char a;
    int b;
  } u;
};
union __attribute__((ada_unchecked_union)) empty {};

struct with_default x __attribute__((ada_constraint(PKG))), y __attribute__((ada_constraint(PKG)));

#include "check.h"

int main(void) {
  memset(&x, 1, sizeof x);
  x.u.c = y.u.c = 'c';
  CHECK(ada_equal(x, y));

  union bare a, b;
  memset(&a, 1, sizeof a);
  memset(&b, 2, sizeof b);
  a.b = b.b = 0x0707;
  CHECK(ada_equal(ada_view(a, 0), ada_view(b, 0)));
  CHECK(ada_equal(ada_view(a, 1), ada_view(b, 1)));
  CHECK(!ada_equal(ada_view(a, 2), ada_view(b, 2)));
  CHECK(!ada_equal(ada_view(a, 4000000000U), ada_view(b, 4000000000U)));

  struct bare_struct s = {1, {.b = 5}}, t = {1, {.b = 6}};
  CHECK(ada_equal(ada_view(s, 9), ada_view(s, 9)) && !ada_equal(ada_view(s, 9), ada_view(t, 9)));
  return 0;
}
