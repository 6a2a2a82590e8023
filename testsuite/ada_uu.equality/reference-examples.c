// The examples of AI95-00216 and AI22-0067, in C. That of B.3.3's note is in variants/.
// { dg-do run }
#include "check.h"
#include <stdint.h>

// AI95-00216: the symbol table.
enum sym_kind { OBJ,
                PKG,
};
struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum sym_kind, OBJ)) sym {
  int id;
  const char *name;
  union ADA_CASE(kind) {
    struct {
      struct sym *type;
      int value;
    } obj ADA_WHEN(OBJ);
    struct {
      struct sym *first;
      int count;
    } pkg ADA_WHEN(PKG);
  } u;
};
typedef struct sym obj_sym ADA_CONSTRAINT(OBJ);
typedef struct sym pkg_sym ADA_CONSTRAINT(PKG);
_Static_assert(sizeof(obj_sym) == sizeof(struct sym), "B.3.3(14)");

// AI95-00216, discussion 2: a generic formal object hides the constraint of its actual.
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_signed, bool)) uu_32 {
  uint32_t u ADA_WHEN(false);
  int32_t s ADA_WHEN(true);
};
typedef union uu_32 signed_uu ADA_CONSTRAINT(true);
static inline bool flag(union uu_32 formal) {
  return ada_in(formal, signed_uu); // { dg-warning {program-error} }
}

// AI95-00216, discussion 5: a propagated constraint.
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_signed, bool)) another_uu {
  union uu_32 f ADA_CONSTRAINT(ADA_OWN(is_signed)) ADA_WHEN(ADA_OTHERS);
};

// AI22-0067
enum precision { SINGLE,
                 MULTIPLE,
};
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum precision)) number {
  double sp_value ADA_WHEN(SINGLE);
  struct {
    int length;
    double *first;
  } mp ADA_WHEN(MULTIPLE);
};

int main(void) {
  obj_sym object = {1, "x", {.obj = {NULL, -1}}};
  pkg_sym package = {1, "x", {.pkg = {NULL, -1}}};
  CHECK(ada_equal(object, object) && !ada_equal(object, package));

  static const signed_uu known = {.s = 33};
  CHECK(ada_in(known, signed_uu));
  RAISES(ADA_PROGRAM_ERROR, flag(known));

  union another_uu outer ADA_CONSTRAINT(true) = {{.s = 33}};
  CHECK(ada_equal(outer.f, known) && ada_equal(outer, outer));

  union number y ADA_CONSTRAINT(SINGLE);
  y.sp_value = 55.7;
  CHECK(!ada_equal(y, (union number){.sp_value = 45.6}));
  CHECK(ada_equal(ada_delta(y, sp_value, 45.6), (union number){.sp_value = 45.6}));
  return 0;
}
