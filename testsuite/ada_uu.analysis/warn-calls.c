// What outlives a call, and what is known of the unit's own functions.
// { dg-plugin-options "warn=all" }
#include "value.h"

#include <stdlib.h>

void note(const char *);
void show(const value *);
void change(value *);
void count_up(int *);
value global, *kept;

int past_calls(value *v) {
  if (v->type != STRING)
    return 0;
  note("x");
  show(v);
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int of_a_global(void) {
  if (global.type != STRING)
    return 0;
  note("x");
  return global.as.list.count; // { dg-warning {unguarded} }
}

int handed_out(value *v) {
  kept = v;
  if (v->type != STRING)
    return 0;
  note("x");
  return v->as.list.count; // { dg-warning {unguarded} }
}

static void retag_kept(void) { kept->type = LIST; }

int past_a_writer_of_tags(value *v) {
  if (v->type != STRING)
    return 0;
  retag_kept();
  return v->as.list.count; // { dg-warning {unguarded} }
}

static enum type type_of(const value *v) { return v->type; }
static int is_list(const value *v) { return v && type_of(v) == LIST; }

int by_getter(const value *v) {
  if (type_of(v) == STRING)
    return v->as.list.count; // { dg-warning {wrong-variant} }
  return type_of(v) == LIST ? v->as.list.count : 0;
}

int by_predicate(const value *v) {
  if (is_list(v))
    return v->as.list.count;
  return v->as.list.count; // { dg-warning {wrong-variant|unguarded} }
}

static void expect(const value *v, enum type type) {
  if (v->type != type)
    abort();
}

int by_assertion(const value *v, const value *w) {
  expect(v, LIST);
  expect(w, STRING);
  int count = v->as.list.count;
  return count + w->as.list.count; // { dg-warning {wrong-variant} }
}

static int length(const value *v) {
  return v->as.list.count; // { dg-message {it does so here} }
}
static int twice_the_length(const value *v) { return 2 * length(v); }

int by_need(const value *v) {
  if (v->type == STRING)
    return twice_the_length(v); // { dg-warning {'twice_the_length' reads 'as.list.count', but 'type' is 'STRING'} }
  return v->type == LIST ? twice_the_length(v) : 0;
}

static int first_letter(const value *v) { return *v->as.string; }

int one_report_for_one_read(const value *v, const value *w) {
  int sum = first_letter(v); // { dg-warning {unguarded} }
  return sum + first_letter(w);
}

static int length_if(const value *v, int is_wanted) { return is_wanted ? v->as.list.count : 0; }

int by_conditional_need(const value *v) {
  if (v->type != STRING)
    return 0;
  int none = length_if(v, 0);
  return none + length_if(v, 1); // { dg-warning {wrong-variant} }
}

static int by_pointer(const value *v) {
  return v->as.list.count; // { dg-warning {unguarded} }
}
int (*const handler)(const value *) = by_pointer;
int also_by_name(const value *v) { return v->type == LIST ? by_pointer(v) : 0; }

static void even(value *v, int depth);
static void odd(value *v, int depth) {
  if (depth)
    even(v, depth - 1);
}
static void even(value *v, int depth) {
  if (depth)
    odd(v, depth - 1);
  else
    kept->type = LIST;
}

int past_recursion(value *v, value *other) {
  if (v->type != STRING)
    return 0;
  odd(other, 3);
  return v->as.list.count; // { dg-warning {unguarded} }
}

void lends(value *v, value *w) {
  if (w->type == STRING) {
    count_up(&w->as.list.count);
    w->type = LIST;
  }
  if (v->type == STRING)
    count_up(&v->as.list.count); // { dg-warning {the address of 'as.list.count' is passed on} }
}
