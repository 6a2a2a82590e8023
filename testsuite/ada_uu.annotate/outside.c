// Annotations from outside a type: every operation works, and earlier code is checked too.
// { dg-do run }
#include "check.h"

typedef struct {
  unsigned char tag;
  union {
    int i;
    struct {
      int is_wide;
      union {
        float narrow;
        double wide;
      } as;
    } real;
  };
} foreign;

int earlier(const foreign *f) { return f->tag == 0 ? f->real.is_wide : 0; } // { dg-warning {wrong-variant} }

ADA_ANNOTATE(foreign, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, unsigned char, 0)));
ADA_ANNOTATE_UNION_OF(foreign, i, ADA_CASE(tag));
ADA_ANNOTATE_MEMBER(foreign, i, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(foreign, real, ADA_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(foreign, real.as, ADA_CASE(tag) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(foreign, real.as.narrow, ADA_WHEN(1));
ADA_ANNOTATE_MEMBER(foreign, real.as.wide, ADA_WHEN(2));

typedef foreign narrow ADA_CONSTRAINT(1);
ADA_DERIVE_UNCHECKED(bare, foreign);
typedef bare bare_narrow ADA_CONSTRAINT(1);

int main(void) {
  foreign a = {.tag = 1, .real = {0, {.narrow = 1.5F}}};
  foreign b = {0};
  unsigned char bytes[32];
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  ada_stream in = ada_memory_stream(bytes, sizeof bytes);
  CHECK(ada_in(a, narrow) && ada_valid(a) && ada_discriminant(a, tag) == 1 && !ada_equal(a, b));
  CHECK(!ada_write(&out, a) && ada_stream_position(&out) == 9 && !ada_read(&in, b) && ada_equal(a, b));
  CHECK(ada_equal(ada_convert(foreign, ada_convert(bare_narrow, a)), a));
  CHECK(!ada_equal(ada_delta(a, real.as.narrow, 2), a));
}
