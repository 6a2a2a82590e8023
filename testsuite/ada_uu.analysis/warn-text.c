// A store of text leaves a tag alone, unless its pointer has a way to the object.
#include <ada/annotations.h>
#include <errno.h>
#include <string.h>

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)) cell {
  enum { WHOLE,
         TEXT } kind;
  union ADA_CASE(kind) {
    long whole ADA_WHEN(WHOLE);
    char *text ADA_WHEN(TEXT);
  } u;
};
extern struct cell *last;

char *after_character(struct cell *c, char *out) {
  c->kind = WHOLE;
  *out = 0;
  return c->u.text; // { dg-warning {wrong-variant} }
}

char *after_block(struct cell *c, char *out, const char *in, size_t size) {
  c->kind = WHOLE;
  memcpy(out, in, size);
  return c->u.text; // { dg-warning {wrong-variant} }
}

char *after_errno(struct cell *c) {
  c->kind = WHOLE;
  errno = 0;
  return c->u.text; // { dg-warning {wrong-variant} }
}

char *own_bytes(struct cell *c, const char *in) {
  c->kind = WHOLE;
  for (char *out = (char *)c; out < (char *)(c + 1); out++)
    *out = *in++;
  return c->u.text;
}

char *own_index(struct cell *c, size_t index) {
  c->kind = WHOLE;
  ((char *)c)[index] = 1;
  return c->u.text;
}

char *after_escape(struct cell *c, char *out) {
  last = c;
  c->kind = WHOLE;
  *out = 1;
  return c->u.text;
}

char *pointer_to_a_tag(struct cell *c, unsigned *tag) {
  c->kind = WHOLE;
  *tag = TEXT;
  return c->u.text;
}

char *another_cell(struct cell *c, struct cell *out, const struct cell *in) {
  c->kind = WHOLE;
  memcpy(out, in, sizeof *out);
  return c->u.text;
}
