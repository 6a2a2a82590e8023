// Rules that need no tag.
// { dg-plugin-options "warn=dead-bytes" }
#include <ada/unchecked_union.h>

#include <stdio.h>
#include <string.h>

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_wide, _Bool, 0)) host {
  int narrow ADA_WHEN(0);
  int wide[4] ADA_WHEN(1);
};
typedef union host narrow_host ADA_CONSTRAINT(0);
typedef union host wide_host ADA_CONSTRAINT(1);

void change(union host *);
void show(const union host *);
void show_narrow(const narrow_host *);

int both(const union host *h) {
  int first = h->narrow;
  return first + h->wide[1]; // { dg-warning {another variant was read before} }
}

int either(const union host *h, int is_wide) {
  int sum = 0;
  if (!is_wide)
    sum += h->narrow;
  if (is_wide)
    sum += h->wide[1];
  return sum;
}

int changed_between(union host *h) {
  int first = h->narrow;
  change(h);
  return first + h->wide[1];
}

void pointers(wide_host *wide, narrow_host *narrow, union host *any) {
  show_narrow(narrow);
  show_narrow(any);
  show(wide);
  show_narrow(wide); // { dg-warning {wrong-variant} }
}

void short_zero(void) {
  union host h = {0}; // { dg-warning {need not clear more} }
  show(&h);
}

int zero_chooses_nothing(void) {
  union host h = {0} /* h.narrow is 0 too */; // { dg-warning {dead-bytes} }
  return h.wide[0];
}

int zero_by_name(void) {
  union host h = {.narrow = 0};
  return h.wide[0]; // { dg-warning {written last} }
}

#define NARROW_ZERO \
  { .narrow = 0 }

/* A macro hides the name. */
int zero_by_macro(void) {
  union host h = NARROW_ZERO; // { dg-warning {dead-bytes} }
  return h.wide[0];
}

int name_in_the_next_declarator(void) {
  union host h = {0}, next = {.narrow = 1}; // { dg-warning {dead-bytes} }
  return h.wide[0] + next.narrow;
}

void unwritten_bytes(FILE *file) {
  union host h;
  h.narrow = 1;
  fwrite(&h, sizeof h, 1, file); // { dg-warning {the bytes after 'narrow'} }
}

void written_bytes(FILE *file) {
  union host cleared;
  union host full;
  union host part;
  memset(&cleared, 0, sizeof cleared);
  cleared.narrow = 1;
  for (int i = 0; i < 4; i++)
    full.wide[i] = i;
  part.narrow = 1;
  fwrite(&cleared, sizeof cleared, 1, file);
  fwrite(&full, sizeof full, 1, file);
  fwrite(&part, sizeof part.narrow, 1, file);
}

int compared_after_memset(const union host *h) {
  union host blank;
  memset(&blank, 0, sizeof blank);
  return memcmp(h, &blank, sizeof blank);
}
