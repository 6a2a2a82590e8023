// Reads after a new tag that cannot be of what the old variant left.
#include "value.h"

#include <stdlib.h>

void change(struct number *);

long never_refilled(struct number *n) {
  n->exactness = INEXACT;
  return n->whole; // { dg-warning {'whole' is read, but 'exactness' is 'INEXACT'} }
}

long passed_on_unfilled(struct number *n) {
  n->exactness = INEXACT;
  long whole = n->whole; // { dg-warning {wrong-variant} }
  change(n);
  return whole;
}

void refilled_already(struct number *n, double real) {
  n->exactness = INEXACT;
  n->real = real;
  n->real = (double)n->whole; // { dg-warning {wrong-variant} }
}

void never_held(value *v) {
  if (v->type == SYMBOL) {
    v->type = LIST;
    v->as.list.count = v->as.string != NULL; // { dg-warning {wrong-variant} }
  }
}

void released_as_another(value *v) {
  if (v->type == LIST) {
    v->type = NIL;
    free((char *)v->as.string); // { dg-warning {wrong-variant} }
  }
}

struct number *new_object(void) {
  struct number *n = calloc(1, sizeof *n);
  n->exactness = INEXACT;
  n->real = (double)n->whole; // { dg-warning {wrong-variant} }
  return n;
}

void tested_and_not_set(struct number *n) {
  if (n->exactness == INEXACT)
    n->real = (double)n->whole; // { dg-warning {wrong-variant} }
}

static long whole_of(const struct number *n) { return n->whole; }

void converted_by_a_getter(struct number *n) {
  n->exactness = INEXACT;
  n->real = (double)whole_of(n);
}

void field_by_field(value *v, value *items) {
  v->type = LIST;
  v->as.list.count = 1;
  *items = (value){.type = STRING, .as.string = v->as.string};
  v->as.list.items = items;
}

long tested_before(struct number *n) {
  if (n->exactness == INEXACT)
    return 0;
  n->exactness = INEXACT;
  return n->whole;
}
