// Tags that index a constant table or shift a constant, and objects that arithmetic finds.
// { dg-plugin-options "warn=all" }
#include "value.h"

static const unsigned char is_list[8] = {[LIST] = 1};
static const struct {
  const char *name;
  short flags;
} traits[8] = {[STRING] = {"string", -4}, [LIST] = {"list", 3}};
static const char pairs[2][8] = {{[LIST] = 1}, {[STRING] = 1}};
unsigned char changeable[8] = {[STRING] = 1};

int by_table(const value *v) {
  if (is_list[v->type])
    return v->as.list.count;
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

static int flags_of(int type) { return traits[type].flags; }

int by_member_of_entry(const value *v) {
  if (flags_of(v->type) & 1)
    return v->as.list.count;
  return flags_of(v->type) < 0 ? v->as.list.count : 0; // { dg-warning {'type' is 'STRING' \[wrong-variant\]} }
}

int by_row(const value *v) {
  if (pairs[0][v->type])
    return v->as.list.count;
  return pairs[1][v->type] ? v->as.list.count : 0; // { dg-warning {wrong-variant} }
}

int by_table_that_may_change(const value *v) {
  return changeable[v->type] ? v->as.list.count : 0; // { dg-warning {unguarded} }
}

int by_set_of_bits(const value *v, unsigned wanted) {
  if (1U << v->type & (1U << STRING | 1U << SYMBOL))
    return v->as.list.count; // { dg-warning {wrong-variant} }
  if ((1U << v->type & 1U << LIST) && wanted)
    return v->as.list.count;
  return 0;
}

int in_a_ring(const value *ring, int at, int size) {
  if (ring[at % size].type == LIST)
    return ring[at % size].as.list.count;
  if (ring[at / size].type == STRING)
    return ring[at % size].as.list.count; // { dg-warning {wrong-variant} }
  return ring[size - at].type == LIST ? ring[size - at].as.list.count : 0;
}

int by_another_operation(const value *ring, int at, int size) {
  return ring[at / size].type == STRING ? ring[at % size].as.list.count : 0; // { dg-warning {unguarded} }
}

int across_a_computed_goto(const value *v, int which) {
  static void *const labels[] = {&&count, &&name};
  if (v->type != LIST)
    return 0;
  goto *labels[which];
count:
  return v->as.list.count;
name:
  return *v->as.symbol; // { dg-warning {wrong-variant} }
}
