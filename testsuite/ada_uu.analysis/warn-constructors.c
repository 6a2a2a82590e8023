// What a constructor returns, by pointer or by value.
// { dg-plugin-options "warn=all" }
#include "value.h"

#include <stdio.h>
#include <stdlib.h>

void *allocate(size_t);
void run(void *);

static value *blank(void) { return calloc(1, sizeof(value)); }

static value *from_unknown(enum type type) {
  value *v = allocate(sizeof *v);
  v->type = type;
  return v;
}

static value *or_null(enum type type) {
  value *v = blank();
  if (!v)
    return NULL;
  v->type = type;
  return v;
}

static value by_value(enum type type) {
  value v = {0};
  v.type = type;
  return v;
}

value *wrong_member(int count) {
  value *v = from_unknown(STRING);
  v->as.list.count = count; // { dg-warning {dead-write} }
  return v;
}

value *right_member(int count) {
  value *v = or_null(LIST);
  if (v)
    v->as.list.count = count;
  return v;
}

value *untested(int count) {
  value *v = or_null(STRING);
  v->as.list.count = count; // { dg-warning {dead-write} }
  return v;
}

int returned(void) {
  value list = by_value(LIST);
  value string = by_value(STRING);
  return list.as.list.count + string.as.list.count; // { dg-warning {'type' is 'STRING' \[wrong-variant\]} }
}

value *old_object_stays(const value *old) {
  if (old->type != STRING)
    return NULL;
  value *v = or_null(LIST);
  v->as.list.count = old->as.list.count; // { dg-warning {wrong-variant} }
  return v;
}

int two_allocations(value **both) {
  value *a = blank();
  value *b = blank();
  a->type = LIST;
  b->type = STRING;
  both[0] = a;
  both[1] = b;
  return a->as.list.count;
}

static volatile int position;
static int now(void) { return position; }

int two_readings(const value *all) {
  return all[now()].type == STRING ? all[now()].as.list.count : 0; // { dg-warning {unguarded} }
}

static void **box(void *content) {
  void **made = malloc(sizeof *made);
  *made = content;
  return made;
}

int kept_in_an_allocation(value *v) {
  if (v->type != STRING)
    return 0;
  run(box(v));
  return v->as.list.count; // { dg-warning {unguarded} }
}

void copied_tag(value *to, const value *from) {
  to->type = from->type;
  if (from->type == STRING)
    to->as.list.count = 1; // { dg-warning {dead-write} }
}

static int printed(void) { return puts("x"); }

int two_outputs(const value *all) {
  return all[printed()].type == STRING ? all[printed()].as.list.count : 0; // { dg-warning {unguarded} }
}

static value *half_made(int count) {
  value *v = from_unknown(NIL);
  v->as.list.count = count; // { dg-warning {unguarded-write} }
  return v;
}

value *finished(int count) {
  value *v = half_made(count);
  v->type = LIST;
  return v;
}
