// Correct code stays silent, and passes under `check`.
// { dg-do run }
// { dg-plugin-options "check warn=unguarded" }
#include "check.h"
#include "value.h"

#define OPAQUE __attribute__((noipa))

OPAQUE static void touch(value *v) { v->line++; }

OPAQUE static void tag_last(value *v) {
  if (v->type != STRING)
    return;
  v->as.list.items = malloc(sizeof(value));
  if (!v->as.list.items)
    return;
  v->as.list.count = 0;
  touch(v);
  v->as.list.items[v->as.list.count++] = (value){0};
  v->type = LIST;
}

OPAQUE static void tag_last_through_address(value *v, const char *text) {
  sscanf(text, "%15s", v->as.symbol);
  v->line = (int)strlen(v->as.symbol);
  v->type = SYMBOL;
}

OPAQUE static void tag_last_in_loop(value *v) {
  for (int i = 0; i < 3; i++)
    v->as.symbol[i] = (char)(i ? v->as.symbol[i - 1] + 1 : 'a');
  v->type = SYMBOL;
}

OPAQUE static int converted_in_place(struct number *n) {
  if (n->exactness != EXACT)
    return 0;
  n->real = (double)n->whole;
  int is_large = n->real > 100;
  n->exactness = INEXACT;
  return is_large;
}

OPAQUE static int cleared_then_filled(value *v) {
  memset(v, 0, sizeof *v);
  v->as.list.count++;
  v->type = LIST;
  return v->as.list.count;
}

OPAQUE static int zero_then_filled(void) {
  value v = {0};
  struct number n = {0};
  v.as.list.count += 2;
  n.real += 1;
  v.type = LIST;
  n.exactness = INEXACT;
  return v.as.list.count + (int)n.real;
}

OPAQUE static int copies(value *to, const value *from) {
  value swap = *to;
  *to = *from;
  memcpy(to, &swap, sizeof swap);
  to->as = from->as;
  to->type = from->type;
  return to->type == LIST ? to->as.list.count : 0;
}

OPAQUE static size_t unevaluated(const value *v) {
  if (v->type != NIL)
    return 0;
  __typeof__(v->as.list.count) one = 1;
  return sizeof v->as.symbol + offsetof(value, as.list.count) + sizeof *v->as.string - one;
}

OPAQUE static int falls_through(value *v) {
  switch (v->type) {
  case STRING:
    v->as.list.count = (int)strlen(v->as.string);
    v->type = LIST;
    __attribute__((fallthrough));
  case LIST: return v->as.list.count;
  case NIL:
  case SYMBOL: v->line = 0; __attribute__((fallthrough));
  default: return v->line;
  }
}

OPAQUE static int overlay(value *v) { return v->type == SYMBOL ? v->as.bytes[0] : v->as.bytes[1]; }

OPAQUE static bool same_length(const value *a, const value *b) {
  if (a->type != b->type)
    return false;
  switch (a->type) {
  case LIST: return a->as.list.count == b->as.list.count;
  case STRING: return strlen(a->as.string) == strlen(b->as.string);
  default: return true;
  }
}

OPAQUE static int by_membership(const value *v) {
  typedef value list ADA_CONSTRAINT(LIST);
  return ada_in(*v, list) ? v->as.list.count : -1;
}

int main(void) {
  value v = {.type = STRING, .as.string = "four"};
  value w = v;
  tag_last(&v);
  CHECK(by_membership(&v) == 1 && !same_length(&v, &w));
  CHECK(falls_through(&w) == 4 && copies(&w, &v) == 1);
  tag_last_through_address(&v, "name");
  CHECK(v.line == 4 && overlay(&v) == 'n');
  tag_last_in_loop(&w);
  CHECK(overlay(&w) == 'a');
  CHECK(converted_in_place(&(struct number){EXACT, {.whole = 200}}));
  CHECK(cleared_then_filled(&v) == 1 && zero_then_filled() == 3);
  CHECK(unevaluated(&(value){0}) == 16 + offsetof(value, as.list.count));
}
