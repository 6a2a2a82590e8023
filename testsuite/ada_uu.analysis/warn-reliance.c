// A test of a tag holds across a callee if the function relies on that for another use.
#include "value.h"

#include <stdlib.h>

struct machine;
value *top(struct machine *);
void put(struct machine *, const char *);
void put_number(struct machine *, int);
void to_list(struct machine *);
void release(void *);

void printed(struct machine *m) {
  value *v = top(m);
  switch (v->type) {
  case STRING:
    put(m, "'");
    put(m, v->as.string); // { dg-message {this use shows that it leaves the tag alone} }
    break;
  case LIST:
    put(m, "[");
    put(m, v->as.string); // { dg-warning {'as.string' is read, but 'type' is 'LIST'} }
    break;
  default:
    break;
  }
}

void relied_on_later(struct machine *m, int count) {
  value *v = top(m);
  if (v->type != LIST)
    return;
  for (int i = 0; i < count; i++)
    put(m, " ");
  put_number(m, v->as.symbol[0]); // { dg-warning {'type' is 'LIST'} }
  put_number(m, v->as.list.count);
}

int no_other_use(struct machine *m) {
  value *v = top(m);
  if (v->type != STRING)
    return 0;
  to_list(m);
  return v->as.list.count;
}

int another_callee(struct machine *m) {
  value *v = top(m);
  if (v->type != STRING)
    return 0;
  put(m, "'");
  put(m, v->as.string);
  to_list(m);
  return v->as.list.count;
}

int converted_if_needed(struct machine *m) {
  value *v = top(m);
  if (v->type == LIST) {
    to_list(m);
    return v->as.list.count;
  }
  to_list(m);
  return v->as.list.count + 1;
}

int tested_again(struct machine *m) {
  value *v = top(m);
  if (v->type != STRING)
    return 0;
  put(m, "'");
  put(m, v->as.string);
  return v->type != STRING ? v->as.list.count : 0;
}

void set_type(value *v, int to_list);

int given_the_object(value *v, int flag) {
  if (v->type == LIST) {
    set_type(v, flag);
    return v->as.list.count;
  }
  if (v->type != STRING)
    return 0;
  set_type(v, flag);
  return v->as.list.count;
}

// What a loop passes on is only what it loads, and not every pointer.
int after_a_loop(const value *v, void **all, int count) {
  for (int i = 0; i < count; i++)
    release(all[i]);
  if (v->type != STRING)
    return 0;
  release(0);
  return v->as.list.count; // { dg-warning {'type' is 'STRING'} }
}

void grown(value *v) {
  if (v->type != LIST)
    return;
  value *items = realloc(v->as.list.items, 64 * sizeof *items);
  if (items)
    v->as.string = (char *)items; // { dg-warning {'as.string' is written, but 'type' is 'LIST'} }
}

// A write that comes with its tag excuses no read in the next round.
int retried(value *v) {
  for (;;) {
    if (v->type == STRING)
      return v->as.list.count; // { dg-warning {'type' is 'STRING'} }
    if (v->type == LIST)
      return v->as.list.count;
    v->type = LIST;
    v->as.list.count = v->line ? 1 : 2;
  }
}
