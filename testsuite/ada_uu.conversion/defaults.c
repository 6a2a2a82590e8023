// ada_default, and enums of flags. GCC only, for the storage order.
// { dg-do run }
#include "check.h"
#include "number.h"

enum ADA_FLAGS style { BOLD = 1,
                       ITALIC = 2,
                       WIDE = 8,
};
enum sparse { SOME = 0x55555554,
              SIGN = -0x7fffffff - 1,
};
ADA_ANNOTATE(enum sparse, ADA_FLAGS);

struct point {
  short x ADA_DEFAULT(-3), y;
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, REAL), ADA_DISCRIMINANT(length, int, 2)) shape {
  enum kind kind : 4;
  unsigned level : 3 ADA_DEFAULT(5);
  int length;
  enum style style ADA_DEFAULT(BOLD | WIDE);
  const char *label ADA_DEFAULT("none"), *next ADA_DEFAULT(NULL);
  char name[8] ADA_DEFAULT("abc");
  float weights[12] ADA_LENGTH(length) ADA_DEFAULT(1);
  struct point corners[9];
  tagged own ADA_CONSTRAINT(ADA_OWN(kind));
  union ADA_CASE(kind) ADA_NULL_WHEN(PAIR) {
    int i ADA_WHEN(INT) ADA_DEFAULT(7);
    volatile double d ADA_WHEN(REAL) ADA_DEFAULT(-0.1);
  } u;
};
typedef struct shape int_shape ADA_CONSTRAINT(INT, 12);

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, bool, true)) either {
  union ADA_CASE(kind) {
    char c ADA_WHEN(false) ADA_DEFAULT('c');
    float f ADA_WHEN(true) ADA_DEFAULT(2.5);
  } u;
};
struct __attribute__((scalar_storage_order("big-endian"))) ADA_DERIVED_FROM(struct either) big {
  union __attribute__((scalar_storage_order("big-endian"))) {
    char c;
    float f;
  } u;
};
typedef struct either character ADA_CONSTRAINT(false);

int main(void) {
  struct shape x = ada_default(struct shape);
  CHECK(x.kind == REAL && x.length == 2 && x.level == 5 && x.style == 9 && x.u.d == (double)-0.1 && ada_valid(x));
  CHECK(strcmp(x.label, "none") == 0 && !x.next && memcmp(x.name, "abc\0\0\0\0", 8) == 0 && x.own.kind == REAL);
  CHECK(x.weights[1] == 1 && x.weights[2] == 0 && x.corners[8].x == -3 && x.corners[8].y == 0);
  x = ada_default(int_shape);
  CHECK(x.kind == INT && x.u.i == 7 && x.weights[11] == 1 && x.own.kind == INT);
  CHECK(ada_default(struct either).u.f == 2.5 && ada_default(struct big).u.f == 2.5 && ada_default(int) == 0);
  CHECK(ada_equal(ada_default(character), (character){{.c = 'c'}}) && ada_default(struct point).x == -3);

  for (unsigned bits = 0; bits < 32; bits++) {
    enum style style = (enum style)bits, copy = BOLD;
    enum sparse sparse = (enum sparse)(int)(bits << 27 | bits >> 1);
    ada_stream s = ada_memory_stream(&style, sizeof style);
    bool is_valid = !(bits & ~11U);
    CHECK(ada_valid(style) == is_valid && ada_in(bits, enum style) == is_valid);
    CHECK(ada_read(&s, copy) == (is_valid ? ADA_OK : ADA_CONSTRAINT_ERROR) && copy == (is_valid ? style : BOLD));
    CHECK(ada_valid(sparse) == !((unsigned)sparse & ~0xd5555554U));
  }
  return 0;
}
