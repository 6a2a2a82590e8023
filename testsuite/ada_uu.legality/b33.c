// A legal and an illegal case for each legality rule of B.3.3.
#include <ada/unchecked_union.h>

#define FLAG ADA_DISCRIMINANT(flag, bool, false)
#define UNION union ADA_UNCHECKED_UNION(FLAG)

// B.3.3(3.1)
UNION plain {
  int i ADA_WHEN(false);
  float f ADA_WHEN(true);
};
struct ADA_UNCHECKED_UNION(FLAG) no_part { // { dg-error {'struct no_part' has no variant part \[B.3.3\(3.1\)\]} }
  int i;
};
struct __attribute__((ada_unchecked_union)) two_unions { // { dg-error {no variant part \[B.3.3\(3.1\)\]} }
  union {
    int a;
  } x;
  union {
    int b;
  } y;
};
enum ADA_UNCHECKED_UNION() no_record { ONE }; // { dg-error {belongs on a struct or union.*\[B.3.3\(3.1\)\]} }
int no_type ADA_UNCHECKED_UNION(); // { dg-error {\[B.3.3\(3.1\)\]} }

// B.3.3(7)
typedef int vector __attribute__((vector_size(16)));
UNION compatible {
  struct {
    _Complex double z;
    long double x;
    void (*f)(void);
    vector *p;
  } a ADA_WHEN(false);
  char bytes[3][4] ADA_WHEN(true);
  vector raw ADA_OVERLAY;
};
struct holds_vector {
  vector v[2];
};
UNION incompatible {
  vector v ADA_WHEN(false); // { dg-error {'v' is not C-compatible.* vector type \[B.3.3\(7\)\]} }
  struct holds_vector h ADA_WHEN(true); // { dg-error {'h.v' is not C-compatible} }
};
void variable(int n) {
  UNION local {
    int a[n] ADA_WHEN(ADA_OTHERS); // { dg-error {variable-length array \[B.3.3\(7\)\]} }
  };
}

// B.3.3(8)
struct ADA_VARIANT_RECORD(FLAG) checked {
  bool flag;
};
UNION own_unchecked {
  union plain p ADA_CONSTRAINT(ADA_OWN(flag)) ADA_WHEN(false);
  struct checked c ADA_CONSTRAINT(true) ADA_WHEN(true);
};
UNION own_checked {
  struct checked c ADA_CONSTRAINT(ADA_OWN(flag)) ADA_WHEN(ADA_OTHERS); // { dg-error {'c' has a per-object constraint.*\[B.3.3\(8\)\]} }
};

// B.3.3(9)
bool read_checked(struct checked c) { return ada_discriminant(c, flag); }
bool read_unchecked(union plain p ADA_CONSTRAINT(true)) {
  return ada_discriminant(p, flag); // { dg-error {'flag' of an unchecked union cannot be read \[B.3.3\(9\)\]} }
}
struct ADA_UNCHECKED_UNION(FLAG) clause {
  bool flag ADA_AT(0, 0, 7); // { dg-error {cannot be named in a clause \[B.3.3\(9\)\]} }
  union ADA_CASE(flag) {
    int i ADA_WHEN(ADA_OTHERS);
  } u;
};
UNION outside { int i ADA_WHEN(ADA_OTHERS); };
ADA_ANNOTATE_MEMBER(union outside, flag, ADA_AT(0, 0, 7)); // { dg-error {\[B.3.3\(9\)\]} }

// B.3.3(10)
struct ADA_CONTROLLED file {
  int fd;
};
struct files {
  struct file all[2];
};
struct ADA_UNCHECKED_UNION(FLAG) common_controlled {
  struct file log;
  union ADA_CASE(flag) {
    struct file *p ADA_WHEN(ADA_OTHERS);
  } u;
};
union ADA_VARIANT_RECORD(FLAG) checked_controlled {
  bool flag;
  struct {
    bool flag;
    struct file f;
  } a ADA_WHEN(ADA_OTHERS);
};
UNION variant_controlled {
  struct file f ADA_WHEN(false); // { dg-error {'f' of an unchecked union needs finalization \[B.3.3\(10\)\]} }
  struct files many ADA_WHEN(true); // { dg-error {'many.all' .* needs finalization} }
};

// B.3.3(11)
typedef struct later_checked later_checked ADA_KNOWN_DISCRIMINANTS;
struct ADA_VARIANT_RECORD(FLAG) later_checked {
  bool flag;
};
typedef union later later ADA_KNOWN_DISCRIMINANTS; // { dg-message {known discriminants here} }
UNION later { // { dg-error {cannot complete a type with known discriminants \[B.3.3\(11\)\]} }
  int i ADA_WHEN(ADA_OTHERS);
};

// B.3.3(12)
#define GENERIC(name, T) typedef T name ADA_KNOWN_DISCRIMINANTS
GENERIC(good_instance, struct checked);
GENERIC(bad_instance, union plain); // { dg-error {\[B.3.3\(12\)\]} }
GENERIC(no_discriminants, struct file); // { dg-error {has no discriminants \[3.7\]} }

// B.3.3(14)
struct ADA_UNCHECKED_UNION(FLAG) flexible {
  union ADA_CASE(flag) {
    int i ADA_WHEN(ADA_OTHERS);
  } u;
  char tail[]; // { dg-error {flexible array member 'tail'.*\[B.3.3\(14\)\]} }
};
struct ADA_VARIANT_RECORD(FLAG) flexible_checked {
  bool flag;
  char tail[];
};

// B.3.3(15)
struct ADA_UNCHECKED_UNION(FLAG) stored {
  bool flag; // { dg-error {'flag' has the name of a discriminant.*\[B.3.3\(15\)\]} }
  union ADA_CASE(flag) {
    int i ADA_WHEN(ADA_OTHERS);
  } u;
};
UNION name_in_struct {
  struct {
    int flag;
  } a ADA_WHEN(ADA_OTHERS);
};
union __attribute__((ada_unchecked_union)) implicit {
  int discr;
};
