// What wrong-variant follows. Each function has a read that is right beside the one that is wrong.
#include "value.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int by_switch(const value *v) {
  switch (v->type) {
  case LIST: return v->as.list.count;
  case STRING: // { dg-message {'type' is established here} }
    return v->as.list.count; // { dg-warning {'as.list.count' is read, but 'type' is 'STRING' \[wrong-variant\]} }
  case NIL:
  case NUMBER: return *v->as.string; // { dg-warning {'type' is 'NIL' or 'NUMBER'} }
  default: return v->as.list.count; // { dg-warning {'type' is 'SYMBOL'} }
  }
}

int by_if(value v) {
  if (v.type == LIST)
    return v.as.list.count;
  return v.as.list.count; // { dg-warning {wrong-variant} }
}

int by_and(const value *v) {
  return v && v->type == STRING && v->as.list.items; // { dg-warning {wrong-variant} }
}

int by_or(const value *v) {
  if (v->type == NIL || v->type == STRING || v->type == SYMBOL)
    return v->as.list.count; // { dg-warning {'NIL', 'STRING' or 'SYMBOL'} }
  return v->as.list.count;
}

int by_range(const value *v) {
  if (v->type >= NUMBER && v->type <= STRING)
    return v->as.list.count; // { dg-warning {'NUMBER' or 'STRING'} }
  return v->type > LIST ? v->as.list.count : 0; // { dg-warning {'SYMBOL'} }
}

int by_early_return(const value *v) {
  if (v->type != STRING)
    return 0;
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int by_assert(const value *v) {
  assert(v && v->type == STRING);
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int by_exit(const value *v) {
  if (__builtin_expect(!(v->type == STRING), 0))
    exit(1);
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int by_copied_tag(const value *v) {
  int type = v->type;
  if (type == NIL || type == STRING)
    return v->as.list.count; // { dg-warning {'NIL' or 'STRING'} }
  bool is_list = v->type == LIST;
  if (!is_list)
    return v->as.list.count; // { dg-warning {'NUMBER' or 'SYMBOL'} }
  return v->as.list.count;
}

int by_equal_tags(const value *a, const value *b) {
  if (a->type != b->type)
    return 0;
  if (a->type == STRING)
    return b->as.list.count; // { dg-warning {'type' is 'STRING'} }
  return 1;
}

int by_assignment(value *v) {
  v->type = STRING; // { dg-message {established here} }
  return v->as.list.count; // { dg-warning {wrong-variant} }
}

int by_last_write(value *v) {
  v->as.string = "text"; // { dg-message {'as.string' is written here} }
  return v->as.list.count; // { dg-warning {another variant was written last} }
}

int by_initializer(int which) {
  value a = {.type = STRING, .as.string = "text"};
  value b = {.type = NIL};
  value c = {.as.list.count = 0};
  if (which == 0)
    return a.as.list.count; // { dg-warning {'STRING'} }
  if (which == 1)
    return b.as.list.count; // { dg-warning {'NIL'} }
  a = (value){.type = SYMBOL, .as.symbol = "name"};
  if (which == 2)
    return a.as.list.count; // { dg-warning {'SYMBOL'} }
  return *c.as.string; // { dg-warning {written last} }
}

int by_copy(const value *v) {
  if (v->type != STRING)
    return 0;
  value copy = *v;
  return copy.as.list.count; // { dg-warning {wrong-variant} }
}

int after_join(value *v, int flag) {
  if (flag)
    v->type = STRING;
  else
    v->type = NIL;
  return v->as.list.count; // { dg-warning {'NIL' or 'STRING'} }
}

int through_elements(const value *all, int i, int j) {
  if (all[i].type != STRING || all[2].type != NIL)
    return 0;
  int sum = all[j].as.list.count + all[1].as.list.count + all[i + 1].as.list.count;
  sum += all[2].as.list.count; // { dg-warning {'NIL'} }
  return sum + all[i].as.list.count; // { dg-warning {'STRING'} }
}

struct machine {
  value *top;
  value registers[4];
};

int through_pointers(struct machine *m, int i) {
  const value *top = m->top;
  if (m->top->type == STRING)
    return top->as.list.count; // { dg-warning {wrong-variant} }
  if (m->registers[i].type == NIL)
    return m->registers[i].as.list.count; // { dg-warning {wrong-variant} }
  return 0;
}

double nested(const value *v) {
  if (v->type == NUMBER && v->as.number.exactness == EXACT)
    return v->as.number.real; // { dg-warning {'as.number.real' is read, but 'exactness' is 'EXACT'} }
  if (v->type == STRING)
    return v->as.number.real; // { dg-warning {'type' is 'STRING'} }
  return 0;
}

size_t by_address(const value *v) {
  const int *count = &v->as.list.count;
  if (v->type == LIST)
    return *count;
  if (v->type == STRING)
    return strlen(v->as.symbol); // { dg-warning {'as.symbol' is read} }
  return *count; // { dg-warning {'as.list.count' is read} }
}

int in_loop(const value *all, int count) {
  int sum = 0;
  for (const value *v = all; v < all + count; v++) {
    if (v->type != STRING)
      continue;
    for (int i = 0; i < 3; i++)
      sum += v->as.list.count; // { dg-warning {wrong-variant} }
  }
  return sum;
}

int pure(int) __attribute__((pure));
void unknown(void);
int counter;

int past_harmless(const value *v, value local) {
  if (v->type != STRING || local.type != STRING)
    return 0;
  counter = pure(1);
  printf("%d\n", counter);
  int count = v->as.list.count; // { dg-warning {wrong-variant} }
  unknown();
  return count + local.as.list.count; // { dg-warning {wrong-variant} }
}

int as_operand(const value *v, struct number n) {
  return v->type == LIST && ada_equal(v->as.number, n); // { dg-warning {'as.number' is read} }
}

static inline int never_called(const value *v) {
  return v->type == NIL ? v->as.list.count : 0; // { dg-warning {wrong-variant} }
}

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, enum type)) packed {
  unsigned marked : 1;
  enum type type : 3;
  unsigned char age;
  union ADA_CASE(type) {
    int i ADA_WHEN(NUMBER);
    float f ADA_WHEN(ADA_OTHERS);
  };
};

double by_bit_field(const struct packed *p, const struct packed *q) {
  if (p->type == NUMBER && p->marked)
    return p->f; // { dg-warning {wrong-variant} }
  if (p->type != NUMBER)
    return p->i; // { dg-warning {wrong-variant} }
  if (p->type == q->type)
    return q->f; // { dg-warning {wrong-variant} }
  return p->i;
}
