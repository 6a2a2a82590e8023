#include <ada/unchecked_union.h>

typedef unsigned char __attribute__((hardbool(0x5a, 0xa5))) hard;

struct null {
  nullptr_t pointer;
};

bool same_null(struct null a) {
  return ada_equal(a, a); /* { dg-error "'pointer', a 'nullptr_t'" } */
}

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(on, bool)) stored {
  hard on; /* { dg-error "'on' is a 'hardbool'" } */
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(on)) implied { /* { dg-error "cannot be a 'hardbool'" } */
  hard on;
};

struct precise {
  _BitInt(24) number;
};

bool same_precise(struct precise a) {
  return ada_equal(a, a); /* { dg-error "'number', a '_BitInt'" } */
}
