// The same rules hold in C++, with its own cases of B.3.3(7) and B.3.3(10).
#include "value.h"

#define UNION union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(flag, bool))

struct owner {
  ~owner();
};
struct holds_owner {
  owner inner;
};
struct polymorphic {
  virtual void f();
};
struct refers {
  int &target;
};
struct base {
  int a;
};
struct extended : base {
  int b;
};
struct plain {
  int a;
  void method();
  static int shared;
};

UNION fine {
  plain p ADA_WHEN(true);
  int *q ADA_WHEN(false);
};
UNION finalized {
  holds_owner h ADA_WHEN(ADA_OTHERS); // { dg-error {'h.inner' .*needs finalization \[B.3.3\(10\)\]} }
  ~finalized();
};
UNION is_virtual {
  polymorphic p ADA_WHEN(ADA_OTHERS); // { dg-error {not standard-layout \[B.3.3\(7\)\]} }
  is_virtual();
};
UNION is_extended { extended e ADA_WHEN(ADA_OTHERS); }; // { dg-error {\[B.3.3\(7\)\]} }
UNION to_member { int base::*m ADA_WHEN(ADA_OTHERS); }; // { dg-error {pointer to member \[B.3.3\(7\)\]} }
UNION to_method { void (plain::*m)() ADA_WHEN(ADA_OTHERS); }; // { dg-error {pointer to member} }

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(flag, bool)) has_reference {
  int &r; // { dg-error {a reference \[B.3.3\(7\)\]} }
  owner common_part_may_be_finalized;
  union ADA_CASE(flag) {
    int i ADA_WHEN(ADA_OTHERS);
  };
};

namespace space {
enum class scoped : unsigned char { one,
                                    two,
};
constexpr scoped second = scoped::two;
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, scoped, scoped::one)) whole {
  int a ADA_WHEN(scoped::one);
  int b ADA_WHEN(second);
};
using constrained ADA_CONSTRAINT(second) = whole;
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, scoped)) partial { // { dg-error {does not cover 'two' \[3.8.1\]} }
  int a ADA_WHEN(scoped::one);
};
} // namespace space

template <typename T, bool which>
UNION either {
  T a ADA_WHEN(which); // { dg-error {needs finalization} }
  int b ADA_WHEN(!which);
  either();
  ~either();
};
template <typename T>
UNION never_used { T a ADA_WHEN(ADA_OTHERS); };
either<int, true> legal;
either<owner, false> illegal;

typedef value wrong ADA_CONSTRAINT(99); // { dg-error {\[3.7.1\]} }

bool same(value a) { return ada_equal(a, a); } // { dg-error {are for C, not C\+\+} }
