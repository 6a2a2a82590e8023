// Tags and pointers that differ by path.
// { dg-plugin-options "warn=all" }
#include "value.h"

#include <stddef.h>

void *allocate(size_t);
value *after(const value *);

static value *made(enum type type) {
  value *v = allocate(sizeof *v);
  v->type = type;
  return v;
}

// The front end turns a choice between 0 and 1 into the test itself.
int by_truth(value *v, int is_number) {
  v->type = is_number ? NUMBER : NIL;
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int by_truth_in_a_constructor(_Bool is_number) {
  return made(is_number ? NUMBER : NIL)->as.list.count; // { dg-warning {wrong-variant} }
}

int either_object(int is_symbol) {
  const value *v = is_symbol ? made(SYMBOL) : made(STRING);
  return v->as.list.count; // { dg-warning {'type' is 'STRING' or 'SYMBOL'} }
}

const char *given_or_made(const value *v) {
  if (v->type != STRING)
    v = made(STRING);
  return v->as.string;
}

int either_local(value a, value b, int is_first) {
  if (a.type != STRING || b.type != SYMBOL)
    return 0;
  const value *v = is_first ? &a : &b;
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int one_is_changed(value *a, value *b, int is_first) {
  if (a->type != STRING || b->type != STRING)
    return 0;
  const value *v = is_first ? a : b;
  b->type = LIST;
  return v->as.list.count; // { dg-warning {unguarded} }
}

const char *searched(const value *v) {
  while (v && v->type != STRING)
    v = after(v);
  return v ? v->as.string : NULL;
}

static const value *first_string(const value *v) {
  for (; v; v = after(v))
    if (v->type == STRING)
      return v;
  return NULL;
}

int searched_by_a_helper(const value *list) {
  const value *v = first_string(list);
  return v ? v->as.list.count : 0; // { dg-warning {wrong-variant} }
}

static int is_exact(const struct number *n) { return n && n->exactness == EXACT; }
static int is_not_exact(const struct number *n) { return n && n->exactness != EXACT; }

// The path on which N is null must not be taken for impossible.
int neither_when_null(const struct number *n, value *v) {
  v->type = STRING;
  if (!is_exact(n) && !is_not_exact(n))
    v->type = LIST;
  return v->as.list.count; // { dg-warning {unguarded} }
}
