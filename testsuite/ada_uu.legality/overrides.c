// ADA_OVERRIDE, and freezing (13.14).
#include "number.h" // { dg-message {frozen by its use here} "" { target *-*-* } 0 }

struct point {
  int x;
};
bool same(const struct point *, const struct point *);
int not_bool(const struct point *, const struct point *);
ada_status put(ada_stream *, const struct point *);
bool same_number(const struct number *, const struct number *);

struct t1 {
  int x;
};
ADA_OVERRIDE(struct t1, equal, same); // { dg-error {must be 'bool \(const struct t1 \*, const struct t1 \*\)' \[13.3\]} }
ADA_OVERRIDE(struct point, equal, not_bool); // { dg-error {must be 'bool} }
ADA_OVERRIDE(struct point, read, put); // { dg-error {must be 'ada_status \(ada_stream \*, struct point \*\)'} }
ADA_OVERRIDE(struct point, wrtie, put); // { dg-error {did you mean 'write'} }
ADA_OVERRIDE(struct point, equal, 3); // { dg-error {the name of a function} }
ADA_OVERRIDE(int, equal, same); // { dg-error {only a complete struct, union or enum} }
ADA_OVERRIDE(struct number, equal, same_number); // { dg-error {'struct number' is already frozen \[13.14\]} }

struct twice {
  int x;
};
bool same_twice(const struct twice *, const struct twice *);
ADA_OVERRIDE(struct twice, equal, same_twice);
ADA_OVERRIDE(struct twice, equal, same_twice); // { dg-error {overridden twice} }

struct inner {
  int x;
};
struct outer {
  struct inner held;
  struct pointed *pointer;
};
struct pointed {
  int x;
};
bool same_inner(const struct inner *, const struct inner *);
bool same_pointed(const struct pointed *, const struct pointed *);
bool use(struct outer *o) { return ada_equal(*o, *o); }
ADA_OVERRIDE(struct inner, equal, same_inner); // { dg-error {'struct inner' is already frozen} }
ADA_OVERRIDE(struct pointed, equal, same_pointed);
