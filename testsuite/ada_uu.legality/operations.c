// Operations that are used wrongly.
#include "number.h"

extern int_number a, *p;
extern const tagged constant;
extern tagged t;
extern struct incomplete *q;
extern ada_stream s;
struct plain {
  int i;
} plain;
struct with_vector {
  int v __attribute__((vector_size(8)));
} vector;

bool at_file_scope = ada_equal(a, a); // { dg-error {'ada_equal' is evaluated at run time, so it can only stand inside a function} }
char sized[sizeof ada_convert(tagged, a) == sizeof(tagged) ? 1 : -1];

void wrong(void) {
  ada_equal(a); // { dg-error {takes 2 operands, not 1} }
  ada_equal(a, t); // { dg-error {has type 'tagged', not 'struct number' \[8.6\]} }
  // { dg-message {convert it with 'ada_convert'} "" { target *-*-* } .-1 }
  ada_equal(p, p); // { dg-error {values, not pointers} }
  // { dg-message {did you mean '\*p'} "" { target *-*-* } .-1 }
  ada_equal(*q, *q); // { dg-error {undefined type|complete type} }
  ada_equal(vector, vector); // { dg-error {has 'v', a vector type} }
  ada_equal(a, nowhere); // { dg-error {undeclared} }
  ada_in(t, int_number); // { dg-error {has type 'tagged'} }
  ada_qualify(struct plain, plain); // { dg-error {needs a type with discriminants} }
  ada_view(a, INT, INT); // { dg-error {needs 1 value for 'struct number', not 2 \[3.7.1\]} }
  ada_view(a, 1.5); // { dg-error {has type 'double'} }
  ada_qualify(int_number, a) = a; // { dg-error {lvalue required} }
  ada_convert(tagged, a) = t; // { dg-error {lvalue required} }
  ada_delta(t, kind, REAL); // { dg-error {cannot change discriminant 'kind' \[4.3.4\]} }
  ada_delta(1, x, 2); // { dg-error {must be a struct or union} }
  ada_convert(struct plain, a); // { dg-error {no common ancestor.*\[4.6\]} }
  ada_convert(void, a); // { dg-error {complete object type} }
  ada_discriminant(t, kin); // { dg-error {did you mean 'kind'} }
  ada_write(s, t); // { dg-error {must be an 'ada_stream \*'} }
  ada_write(&s, &t); // { dg-error {values, not pointers} }
  ada_read(&s, constant); // { dg-error {modifiable object} }
  ada_read(&s, 1); // { dg-error {modifiable object} }
  ada_output(&s, "text"); // { dg-error {no bounds} }
  static bool once = ada_equal(a, a); // { dg-error {not constant} "" { target *-*-* } 0 }
  // { dg-message {cannot stand in a static initializer} "" { target *-*-* } .-1 }
}
