// None of these reads is certainly wrong, so nothing may be said.
#include "value.h"

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

void change(value *);
void unknown(void);
void lend_type(enum type *);
value global;

#define KNOWN_STRING(v)   \
  if ((v).type != STRING) \
  return 0

int call(value *v) {
  KNOWN_STRING(*v);
  change(v);
  return v->as.list.count;
}

int call_with_local(value v) {
  KNOWN_STRING(v);
  lend_type(&v.type);
  return v.as.list.count;
}

int call_with_global(void) {
  KNOWN_STRING(global);
  unknown();
  return global.as.list.count;
}

int aliasing_store(value *v, value *w) {
  KNOWN_STRING(*v);
  w->type = LIST;
  return v->as.list.count;
}

int aliasing_bytes(value *v, unsigned char *p) {
  KNOWN_STRING(*v);
  *p = LIST;
  return v->as.list.count;
}

int aliasing_element(value *all, int i, int j) {
  KNOWN_STRING(all[i]);
  all[j] = global;
  return all[i].as.list.count;
}

int changed_pointer(const value *v) {
  KNOWN_STRING(*v);
  v++;
  return v->as.list.count;
}

int changed_index(const value *all, int i) {
  KNOWN_STRING(all[i]);
  i++;
  return all[i].as.list.count;
}

int changed_in_memory(value **top) {
  KNOWN_STRING(**top);
  --*top;
  return (*top)->as.list.count;
}

int stale_copy(value *v) {
  enum type before = v->type;
  change(v);
  return before == STRING ? v->as.list.count : 0;
}

int one_path_only(value *v, int flag) {
  if (flag)
    v->type = STRING;
  return v->as.list.count;
}

int next_round(value *v, int n) {
  int sum = 0;
  v->type = STRING;
  for (int i = 0; i < n; i++) {
    if (i)
      sum += v->as.list.count;
    v->type = LIST;
  }
  return sum;
}

int previous_element(const value *all, int n) {
  const value *previous = all;
  int sum = 0;
  for (int i = 0; i < n; i++) {
    if (all[i].type == LIST)
      previous = &all[i];
    else if (i)
      sum += previous->as.list.count;
  }
  return sum;
}

int two_entrances(value *v, int flag) {
  v->type = STRING;
  if (flag)
    goto second;
first:
  if (flag > 1)
    return v->as.list.count;
second:
  v->type = LIST;
  flag++;
  goto first;
}

int copied_over(value *v, const value *w) {
  KNOWN_STRING(*v);
  memcpy(v, w, sizeof *v);
  return v->as.list.count;
}

int scanned(value *v, const char *text) {
  KNOWN_STRING(*v);
  sscanf(text, "%u", &v->type);
  return v->as.list.count;
}

int is_volatile(volatile value *v) {
  KNOWN_STRING(*v);
  return v->as.list.count;
}

int barrier(value *v) {
  KNOWN_STRING(*v);
  __asm__ volatile("" ::
                       : "memory");
  return v->as.list.count;
}

int jumps(jmp_buf back) {
  global.type = STRING;
  if (setjmp(back))
    return global.as.list.count;
  unknown();
  return 0;
}

#define SIZE_OF(v) ((v).type == LIST ? (v).as.list.count : (v).type == STRING ? *(v).as.string \
                                                                              : 0)

int never_reached(void) {
  value v = {.type = NUMBER};
  return SIZE_OF(v);
}

void address_only(value *v) {
  if (v->type == STRING) {
    printf("%p\n", (void *)&v->as.list);
  }
}

int back_to_the_object(value *v) {
  KNOWN_STRING(*v);
  char *inside = (char *)&v->as.list;
  return ((value *)(inside - offsetof(value, as)))->line;
}

int deliberate(value *v) {
  KNOWN_STRING(*v);
  const int *count = &ada_unchecked(v->as.list.count);
  return *count + ada_unchecked(v->as.list.count + 1);
}

ADA_SUPPRESS int suppressed(value *v, value *w) {
  KNOWN_STRING(*v);
  return v->as.list.count + memcmp(v, w, sizeof *v);
}
