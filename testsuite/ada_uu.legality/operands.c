// Operands that C has changed, or would not assign to.
#include "number.h"

struct constant {
  const int a;
} constant, constants[2];
struct old_style {
  int count;
  char data[0];
} old_style;
struct holder {
  struct old_style last;
} holder;
struct marked {
  char start[0];
  int count;
} marked;
extern tagged t;
extern ada_stream s;

void wrong(char text[16], int *p) {
  ada_equal(text, text); // { dg-error {'text' is declared as an array but is a pointer} }
  ada_equal(*(char(*)[16])text, *(char(*)[8])text); // { dg-error {has type 'char\[8\]'} }
  ada_equal((char *)&marked.start, (char *)p);
  ada_in(t, t); // { dg-error {needs a subtype} }
  ada_in(t.kind, INT); // { dg-error {needs a subtype} }
  ada_in(((tagged){.kind = INT, .unit = 1}), int_tagged);
  ada_read(&s, constant); // { dg-error {has a 'const' member} }
  ada_read(&s, constants); // { dg-error {has a 'const' member} }
  ada_read(&s, "text"); // { dg-error {modifiable object} }
  ada_read(&s, "text"[1]); // { dg-error {modifiable object} }
  ada_valid(old_style); // { dg-error {has 'data', an array of unknown length} }
  ada_valid(holder); // { dg-error {has 'last.data', an array of unknown length} }
  ada_valid(marked);
}

#ifdef __x86_64__
union ADA_UNCHECKED_UNION() word {
  int i;
  float f;
};
int in_register(unsigned which) {
  register union word x __asm__("rbx") = {1};
  return ada_view(x, which).i + ada_equal(ada_view(x, 0), ada_view(x, 0));
}
#endif
