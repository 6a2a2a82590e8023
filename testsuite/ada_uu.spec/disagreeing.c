// { dg-do compile }
// { dg-plugin-options "ada-spec=disagreeing.ads" }
#include <ada/unchecked_union.h>

#define D ADA_DISCRIMINANT
#define RECORD struct ADA_VARIANT_RECORD(D(k, int, 0))

RECORD local { // { dg-warning {"=" of 'struct local' raises Program_Error: 'same' overrides it, but it has no external symbol} }
  int k;
};
static bool same(const struct local *a, const struct local *b) { return a->k <= b->k; }
ADA_OVERRIDE(struct local, equal, same);

struct ADA_UNCHECKED_UNION(D(p, int), D(q, int)) two { // { dg-warning {"=" of 'struct two' raises .* infer} }
  union ADA_CASE(p) {
    int a ADA_WHEN(ADA_OTHERS);
  } x;
  union ADA_CASE(q) {
    int b ADA_WHEN(ADA_OTHERS);
  } y;
};

RECORD shared {
  int k;
  _Atomic int counts[2]; // { dg-warning {'counts' is only volatile} }
};

struct cell {
  volatile int ready; // { dg-warning {'ready' is not volatile .* off its alignment} }
};
struct __attribute__((packed)) ADA_VARIANT_RECORD(D(k, char, 0)) tight {
  char k;
  struct cell cell;
};

struct device {
  int status;
};
RECORD driver {
  int k;
  volatile struct device *registers; // { dg-warning {what 'registers' designates is not volatile} }
};

RECORD gauge {
  int k;
  volatile float level;
};
void show(struct gauge); // { dg-warning {'show' is left out .* volatile part by reference} }

union ADA_UNCHECKED_UNION(D(p, int), D(q, int)) ADA_CASE(p) nested {
  union ADA_WHEN(0) ADA_CASE(q) {
    int wide : 9 ADA_WHEN(0) ADA_DEFAULT(1); // { dg-warning {'inner.wide' has no default} }
    int narrow : 2 ADA_WHEN(ADA_OTHERS) ADA_DEFAULT(1);
  } inner;
  int other ADA_WHEN(ADA_OTHERS);
};
