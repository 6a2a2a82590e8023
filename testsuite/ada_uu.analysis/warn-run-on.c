// A missing break, else or return leads from one variant into another.
#include "value.h"

#include <stdio.h>
#include <stdlib.h>

void raise_error(const char *);
int measure(const char *);

static void release(const char *text) { free((char *)text); }
static void print_count(const value *v) { printf("%d\n", v->as.list.count); }

void missing_break(value *v) {
  switch (v->type) {
  case STRING:
    release(v->as.string);
  case LIST:
    free(v->as.list.items); // { dg-warning {another variant was read before} }
    break;
  default:
    break;
  }
}

void into_a_helper(const value *v) {
  switch (v->type) {
  case STRING:
    puts(v->as.string);
  case LIST:
    print_count(v); // { dg-warning {'print_count' reads 'as.list.count', but another} }
    break;
  default:
    break;
  }
}

void in_a_copy(struct number *to, const struct number *from) {
  to->exactness = from->exactness;
  switch (from->exactness) {
  case EXACT:
    to->whole = from->whole;
  case INEXACT:
    to->real = from->real; // { dg-warning {'real' is read} }
  }
}

int missing_else(const value *v) {
  int length = 0;
  if (v->type == STRING)
    length = measure(v->as.string);
  return length + v->as.list.count; // { dg-warning {wrong-variant} }
}

int with_no_test(const value *v, int is_loud) {
  if (is_loud)
    puts(v->as.string);
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int may_not_return(const value *v) {
  if (v->type == STRING)
    raise_error(v->as.string);
  return v->as.list.count;
}

static void complain(const char *text) {
  if (text)
    exit(1);
}

int helper_may_not_return(const value *v) {
  if (v->type == STRING)
    complain(v->as.string);
  return v->as.list.count;
}

int tested_again(const value *v, double weight) {
  if (v->type == STRING)
    puts(v->as.string);
  return weight < 1 ? v->as.list.count : 0;
}

double converted(struct number *n) {
  if (n->exactness == EXACT) {
    n->real = (double)n->whole;
    n->exactness = INEXACT;
  }
  return n->real;
}

const char *unwrapped(const value *v) {
  if (v->type == LIST)
    v = v->as.list.items;
  return v->as.string;
}

const char *replaced(value *v) {
  if (v->type == LIST)
    *v = *v->as.list.items;
  return v->as.string;
}
