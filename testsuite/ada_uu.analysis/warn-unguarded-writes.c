// Stores that no tag accounts for, before or after.
// { dg-plugin-options "warn=all" }
#include "value.h"

#include <string.h>

void change(value *);
void fill(int *);

void setter(value *v, int count) {
  v->as.list.count = count; // { dg-warning {'as.list.count' is written where nothing has established 'type' \[unguarded-write\]} }
  v->as.list.count++;
  v->as.list.count = 2 * count;
}

void tested(value *v, int count) {
  if (v->type == LIST)
    v->as.list.count = count;
}

void half_tested(value *v, int count) {
  if (v->type != STRING)
    v->as.list.count = count; // { dg-warning {can be .*unguarded-write} }
}

void tag_last(value *v) {
  fill(&v->as.list.count);
  v->type = LIST;
}

void lent(value *v) {
  fill(&v->as.list.count); // { dg-warning {the address .*unguarded-write} }
}

static void make_list(value *v) {
  v->type = LIST;
  change(v);
}

void tag_by_a_helper(value *v, int count) {
  v->type = STRING;
  v->as.list.count = count;
  make_list(v);
}

static void push(value *to, value *from) { *to = *from; }

void helper_sets_another_tag(value *stack, int count) {
  value v;
  v.type = STRING;
  v.as.list.count = count; // { dg-warning {dead-write} }
  push(stack, &v);
}

static void set_count(value *v, int count) { v->as.list.count = count; }

void callers(value *before, value *after, value *never, value *again) {
  if (before->type == LIST)
    set_count(before, 1);
  set_count(after, 2);
  after->type = LIST;
  set_count(never, 3); // { dg-warning {'set_count' writes .*unguarded-write} }
  set_count(again, 4);
}

void zero_through_another_member(value *v) {
  memset(v, 0, sizeof *v);
  v->type = STRING;
  v->as.list.count = 0; // { dg-warning {unguarded-write} }
}

void in_each_round(value *v, int count) {
  for (int i = 0; i < count; i++) {
    v->as.list.count = i; // { dg-warning {unguarded-write} }
    v->as.list.count += count;
  }
}

struct header {
  int type;
};

void after_a_downcast(struct header *header, int count) { ((value *)header)->as.list.count = count; }

int read_after_a_downcast(struct header *header) {
  return ((value *)header)->as.list.count; // { dg-warning {\[unguarded\]} }
}

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) reference {
  int kind;
  union ADA_CASE(kind) {
    struct header *target ADA_WHEN(1, 2);
    int whole ADA_WHEN(ADA_OTHERS);
  };
};

int tag_of_the_reference(const struct reference *r) { return r->kind == 2 ? ((value *)r->target)->as.list.count : 0; }

#define TEN(x) x x x x x x x x x x
#define STORE_AND_TAG v->as.list.count = count, v->type = LIST, v++;

void long_function(value *v, int count) {
  TEN(TEN(STORE_AND_TAG STORE_AND_TAG))
  v->type = STRING;
  v->as.list.count = count; // { dg-warning {dead-write} }
}
