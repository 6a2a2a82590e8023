// Each of the six cases of B.3.3(22-28), and a near twin that does not raise.
// { dg-do run }
#include "check.h"
#include "number.h"

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, bool)) no_default {
  int i ADA_WHEN(ADA_OTHERS);
};
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, bool, true)) defaulted {
  int i ADA_WHEN(ADA_OTHERS);
};

#define STREAMS(T, put, get)                                                           \
  static ada_status put(ada_stream *s, const T *x) { return ada_write(s, x->i); }      \
  static ada_status get(ada_stream *s, __typeof__(T) *x) { return ada_read(s, x->i); } \
  ADA_OVERRIDE(T, write, put);                                                         \
  ADA_OVERRIDE(T, read, get)
STREAMS(union no_default, put_no_default, get_no_default);
STREAMS(union defaulted, put_defaulted, get_defaulted);

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(present, bool, false)) maybe {
  bool present;
  int first;
  union ADA_CASE(present) ADA_NULL_WHEN(false) {
    struct number n ADA_WHEN(true); // { dg-message {subcomponent 'u.n' is an unconstrained unchecked union \[B.3.3\(24\)\]} }
  } u;
};

static struct number unknown, unknowns[2]; // { dg-message {operand 'unknown' lacks inferable discriminants \[B.3.3\(23\)\]} }
static int_number known, knowns[2];
static tagged checked;
static struct maybe absent, other = {.first = 1}, present = {.present = true};
static struct { int_number n; } constrained_part;
static struct {
  struct {
    union {
      int i;
    } plain;
  } inner[2];
} plain_union;
static union no_default no_default;
static union defaulted defaulted;
static unsigned char bytes[256];
static ada_stream s;

int main(void) {
  s = ada_memory_stream(bytes, sizeof bytes);

  // B.3.3(23)
  RAISES(ADA_PROGRAM_ERROR, ada_equal(unknown, known)); // { dg-warning {'ada_equal' will raise Program_Error \[program-error\]} }
  CHECK(raised.line == __LINE__ - 1 && strcmp(raised.file, __FILE__) == 0);
  CHECK(strcmp(raised_message, "unchecked union restriction") == 0);
  RAISES(ADA_PROGRAM_ERROR, ada_equal(known, unknown)); // { dg-warning {program-error} }
  CHECK(ada_equal(known, known));

  // B.3.3(24)
  RAISES(ADA_PROGRAM_ERROR, ada_equal(absent, other)); // { dg-warning {program-error} }
  RAISES(ADA_PROGRAM_ERROR, ada_equal(plain_union, plain_union)); // { dg-warning {program-error} }
  RAISES(ADA_PROGRAM_ERROR, ada_equal(unknowns, knowns)); // { dg-warning {program-error} }
  CHECK(ada_equal(constrained_part, constrained_part) && ada_equal(knowns, knowns));

  // B.3.3(25)
  RAISES(ADA_PROGRAM_ERROR, ada_in(unknown, int_number)); // { dg-warning {program-error} }
  CHECK(ada_in(unknown, struct number) && ada_in(known, int_number) && !ada_in(known, real_number));

  // B.3.3(26)
  RAISES(ADA_PROGRAM_ERROR, ada_convert(tagged, unknown)); // { dg-warning {program-error} }
  CHECK(ada_convert(real_tagged, unknown).kind == REAL && ada_convert(tagged, known).kind == INT);

  // B.3.3(27)
  RAISES(ADA_PROGRAM_ERROR, ada_write(&s, known)); // { dg-warning {program-error} }
  RAISES(ADA_PROGRAM_ERROR, ada_read(&s, known)); // { dg-warning {program-error} }
  RAISES(ADA_PROGRAM_ERROR, ada_output(&s, known)); // { dg-warning {program-error} }
  RAISES(ADA_PROGRAM_ERROR, ada_write(&s, constrained_part)); // { dg-warning {program-error} }
  RAISES(ADA_PROGRAM_ERROR, ada_write(&s, present));
  CHECK(raised.line == __LINE__ - 1 && ada_stream_position(&s) == 0);
  CHECK(ada_write(&s, absent) == ADA_OK && ada_write(&s, checked) == ADA_OK);
  CHECK(ada_write(&s, no_default) == ADA_OK && ada_read(&s, no_default) == ADA_OK);

  // B.3.3(28)
  RAISES(ADA_PROGRAM_ERROR, ada_output(&s, no_default)); // { dg-warning {program-error} }
  RAISES(ADA_PROGRAM_ERROR, ada_input(&s, no_default)); // { dg-warning {program-error} }
  CHECK(ada_output(&s, defaulted) == ADA_OK && ada_input(&s, defaulted) == ADA_OK);
  return 0;
}
