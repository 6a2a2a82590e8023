// Stores that the tag excludes, and stores that another member destroys.
#include "value.h"

#include <string.h>

void change(value *);
void show(const value *);

void in_the_wrong_case(value *v) {
  switch (v->type) {
  case STRING: v->as.list.count = 1; break; // { dg-warning {'as.list.count' is written, but 'type' is 'STRING' \[dead-write\]} }
  case LIST: v->as.list.count = 1; break;
  default: break;
  }
}

void tag_last(value *v, int again) {
  if (v->type != STRING)
    return;
  v->as.list.count = 1;
  if (again)
    v->type = LIST;
}

void tag_by_a_callee(value *v) {
  if (v->type != STRING)
    return;
  v->as.list.count = 1;
  change(v);
}

void other_tag_first(value *v, int count) {
  v->type = STRING;
  v->as.list.count = count; // { dg-warning {dead-write} }
  show(v);
}

void other_tag_last(value *v, int count) {
  v->as.list.count = count; // { dg-warning {dead-write} }
  v->type = STRING;
}

void old_variant_then_new_tag(value *v, value *w, int count) {
  if (v->type == LIST) {
    v->as.list.count = count; // { dg-warning {dead-write} }
    v->type = STRING;
  }
  if (w->type == LIST) {
    w->as.list.count = -1;
    w->type = STRING;
  }
}

void in_a_loop(value *v, int count) {
  for (int i = 0; i < count; i++) {
    change(v);
    v->as.list.count = i; // { dg-warning {dead-write} }
    v->type = STRING;
  }
}

void cleared(value *v) {
  v->type = STRING;
  v->as.list.items = 0;
  v->as.list.count = 0;
}

static void start(value *v, enum type type, int count) {
  v->type = type;
  v->as.list.count = count;
}

void with_a_filler(value *v, value *w, value *x, const char *text) {
  start(v, NIL, 0);
  start(w, LIST, 2);
  start(x, STRING, -1);
  x->as.string = text;
}

void through_a_setter(value *v) {
  start(v, STRING, 1); // { dg-warning {'start' writes 'as.list.count', but 'type' is 'STRING'} }
}

value crossed = {.type = STRING, .as.list.count = 1}; // { dg-warning {dead-write} }
value matched = {.type = LIST, .as.list.count = 1};

value literal(int count) {
  return (value){.type = SYMBOL, .as.list.count = count}; // { dg-warning {dead-write} }
}

void overwritten(value *v, value *items, const char *text) {
  v->as.list.items = items; // { dg-warning {another member overwrites it} }
  v->as.string = text;
}

void read_between(value *v, value *items, const char *text) {
  v->as.list.items = items;
  show(v);
  v->as.string = text;
}

void silenced(value *v) {
  if (v->type == STRING)
    ada_unchecked(v->as.list.count) = 1;
}

ADA_SUPPRESS void suppressed(value *v) {
  if (v->type == STRING)
    v->as.list.count = 1;
}

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_set, _Bool)) watch {
  _Bool is_set;
  union {
    int number;
    void *pointer;
  } plain;
  union ADA_CASE(is_set) ADA_NULL_WHEN(0) {
    int events ADA_WHEN(1);
  };
};

void in_a_plain_union(struct watch *w, int number, void *pointer) {
  w->plain.number = number; // { dg-warning {another member overwrites it} }
  w->plain.pointer = pointer;
}

void object_used_again(int count) {
  value v;
  v.type = STRING;
  v.as.list.count = count; // { dg-warning {dead-write} }
  change(&v);
  memset(&v, 0, sizeof v);
  v.type = SYMBOL;
  change(&v);
}
