// Predefined equality compares values, not bytes.
// { dg-do run }
#include "check.h"
#include "number.h"

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, int)) any {
  char c ADA_WHEN(0);
  int i ADA_WHEN(ADA_OTHERS);
};
typedef union any one ADA_CONSTRAINT(1);
typedef union any two ADA_CONSTRAINT(2);

struct holder {
  char c;
  pair_number pairs[3];
  const char *text;
  long double x;
  _Complex float z;
  char bytes[100];
  float many[50];
};

static int calls;
static int_number *counted(int_number *p) { return calls++, p; }
static int_number made(int i) { return calls++, (int_number){'m', {.i = i}}; }

static void padding_and_dead_bytes(void) {
  pair_number a, b;
  memset(&a, 0x11, sizeof a);
  memset(&b, 0xee, sizeof b);
  a.unit = b.unit = 'u';
  a.u.pair.a = b.u.pair.a = 1;
  a.u.pair.b = b.u.pair.b = 2;
  CHECK(ada_equal(a, b));
  b.u.pair.b++;
  CHECK(!ada_equal(a, b));
}

static void others(void) {
  one a = {.i = 5};
  two b = {.i = 5};
  volatile int k = 2;
  CHECK(ada_equal(a, a) && !ada_equal(a, b));
  CHECK(ada_equal(ada_view(a, k), b) && !ada_equal(ada_view(a, k), ada_view(b, k + 1)));
}

static void floats(void) {
  real_number zero = {.u.d = 0.0}, minus_zero = {.u.d = -0.0}, nan = {.u.d = __builtin_nan("")};
  CHECK(ada_equal(zero, minus_zero) && !ada_equal(nan, nan));
}

static void composite(void) {
  static struct holder a, b;
  static char text[] = "same", copy[] = "same";
  memset(&b, 0x55, sizeof b);
  b.c = 0, b.text = a.text = text, b.x = 0, b.z = 0;
  memset(b.bytes, 0, sizeof b.bytes);
  for (int i = 0; i < 50; i++)
    b.many[i] = -0.0F;
  for (int i = 0; i < 3; i++)
    b.pairs[i].unit = b.pairs[i].u.pair.a = 0, b.pairs[i].u.pair.b = 0;
  CHECK(ada_equal(a, b) && ada_equal(a.pairs, b.pairs));
  CHECK(!ada_equal(a, ada_delta(b, text, copy)));
  CHECK(!ada_equal(a, ada_delta(b, pairs[2].u.pair.b, 1)));
  CHECK(!ada_equal(a, ada_delta(b, x, __LDBL_MIN__)));
  CHECK(!ada_equal(a, ada_delta(b, z, 1.0iF)));
  CHECK(!ada_equal(a, ada_delta(b, bytes[99], 1)));
  CHECK(!ada_equal(a, ada_delta(b, many[49], 1)));
}

static void once(void) {
  static int_number all[3] = {{'m', {.i = 1}}, {'m', {.i = 1}}};
  static struct number unknown[2];
  static int i, j;
  CHECK(ada_equal(*counted(all), made(1)) && calls == 2);
  CHECK(ada_equal(all[i++], all[++j]) && i == 1 && j == 1);
  CHECK(!ada_equal(made(1), ada_view(unknown[i++], (calls++, REAL))) && calls == 4 && i == 2);
  RAISES(ADA_PROGRAM_ERROR, ada_equal(unknown[j++], made(0))); // { dg-warning {\[program-error\]} }
  CHECK(j == 2 && calls == 5);
  CHECK(sizeof ada_equal(unknown[j++], made(0)) == sizeof(bool) && j == 2);
}

static void storage(void) {
  register int_number in_register = {'m', {.i = 1}};
  volatile int_number changing = {'m', {.i = 1}};
  struct __attribute__((packed)) {
    char c;
    int_number n;
  } misaligned = {0, {'m', {.i = 1}}};
  CHECK(ada_equal(in_register, changing) && ada_equal(misaligned.n, changing));
}

int main(void) {
  padding_and_dead_bytes();
  others();
  floats();
  composite();
  once();
  storage();
  return 0;
}
