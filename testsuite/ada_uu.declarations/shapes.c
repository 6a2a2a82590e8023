// Flipping each bit of an object in turn shows exactly which bits are part of its value.
// { dg-do run }
#include "check.h"

#define D ADA_DISCRIMINANT

// The number of bits of X that equality sees.
#define SIGNIFICANT_BITS(x)                            \
  ({                                                   \
    int count = 0;                                     \
    for (size_t bit = 0; bit < 8 * sizeof(x); bit++) { \
      __typeof__(x) y;                                 \
      memcpy(&y, &(x), sizeof y);                      \
      ((unsigned char *)&y)[bit / 8] ^= 1 << bit % 8;  \
      count += !ada_equal(x, y);                       \
    }                                                  \
    count;                                             \
  })

enum kind { NONE,
            BYTE,
            NESTED,
            COUNT,
};

struct ADA_VARIANT_RECORD(D(kind, enum kind), D(wide, bool)) record {
  char before;
  union ADA_CASE(kind) ADA_NULL_WHEN(NONE, COUNT) {
    unsigned char byte ADA_WHEN(BYTE);
    struct ADA_WHEN(NESTED) {
      unsigned flags : 3, : 2, more : 6;
      union ADA_CASE(wide) {
        short narrow ADA_WHEN(false);
        long long broad ADA_WHEN(true);
      };
    };
    char raw[24] ADA_OVERLAY;
  };
  union ADA_CASE(wide) ADA_NULL_WHEN(false) {
    int extra ADA_WHEN(true);
  } sibling;
  short after;
  unsigned char kind : 2;
  bool wide : 1;
};

typedef union ADA_VARIANT_RECORD(D(type, unsigned)) {
  unsigned type;
  struct {
    unsigned type;
    char key;
  } key ADA_WHEN(1, 2);
  struct {
    unsigned type;
    int x, y;
  } motion ADA_WHEN(ADA_THROUGH(3, 9));
  struct {
    unsigned type;
  } user ADA_WHEN(ADA_OTHERS);
  char padding[20] ADA_OVERLAY;
} event;

typedef union ADA_VARIANT_RECORD(D(tag, bool)) {
  struct {
    bool tag;
    char c;
  } a ADA_WHEN(false);
  struct {
    bool tag;
    short s;
  } b ADA_WHEN(true);
} tag_in_each;

union ADA_UNCHECKED_UNION(D(other, int), D(big, bool)) ADA_CASE(big) payload {
  char small ADA_WHEN(false);
  int large ADA_WHEN(true);
};
typedef struct ADA_VARIANT_RECORD(D(big, bool)) {
  bool big;
  union payload items[20] ADA_CONSTRAINT(7, ADA_OWN(big));
} no_variant_part;

typedef struct __attribute__((packed)) ADA_VARIANT_RECORD(D(tag, bool)) {
  bool tag : 1;
  unsigned long long across : 61;
  union __attribute__((packed)) ADA_CASE(tag) ADA_NULL_WHEN(false) {
    int i ADA_WHEN(true);
  } u;
} packed;

int main(void) {
  struct record r = {.kind = NONE};
  CHECK(SIGNIFICANT_BITS(r) == 8 + 16 + 3);
  r.kind = BYTE;
  CHECK(SIGNIFICANT_BITS(r) == 27 + 8);
  r.kind = NESTED;
  CHECK(SIGNIFICANT_BITS(r) == 27 + 9 + 16);
  r.wide = true;
  CHECK(SIGNIFICANT_BITS(r) == 27 + 9 + 64 + 32);
  CHECK(ada_discriminant(r, kind) == NESTED && ada_discriminant(r, wide));
  CHECK(_Generic(ada_discriminant(r, kind), enum kind
                 : true, default
                 : false));

  static event e = {.type = 2}; // In a local, GCC 15 leaves the rest of a union unset.
  CHECK(SIGNIFICANT_BITS(e) == 32 + 8);
  e.type = 9;
  CHECK(SIGNIFICANT_BITS(e) == 32 + 64);
  e.type = 77;
  CHECK(SIGNIFICANT_BITS(e) == 32);

  tag_in_each t = {.b = {true, 0}};
  CHECK(SIGNIFICANT_BITS(t) == 8 + 16);

  no_variant_part n = {0};
  CHECK(SIGNIFICANT_BITS(n) == 8 + 20 * 8);
  n.big = true;
  CHECK(SIGNIFICANT_BITS(n) == 8 + 20 * 32);

  packed p = {0};
  CHECK(SIGNIFICANT_BITS(p) == 62);
  p.tag = true;
  CHECK(SIGNIFICANT_BITS(p) == 62 + 32);
  return 0;
}
