/* Makes the one use of the C library that USE names. */
#include "text.h"

#include <stdlib.h>
#include <unistd.h>

#ifndef USE
#define USE copies
#define COPY strcpy
#define LAST 3
#endif

union cell {
  long count;
  unsigned long flag;
};

__attribute__((noipa)) int extends(struct value *v, const char *more) {
  v->u.whole = 'A';
  return !strcat(v->u.text, more);
}

__attribute__((noipa)) int shows_address(struct value *v, const char *format) {
  char image[32];
  return snprintf(image, sizeof image, "%p%s", (void *)v->u.text, format) < 0;
}

__attribute__((noipa)) int counts(struct value *v, const char *text) {
  char image[8];
  if (v->kind != WHOLE)
    return 1;
  sprintf(image, "%.1s%n", text, &v->kind);
  return !v->u.whole;
}

__attribute__((noipa)) int copies(struct value *v, const char *text) {
  COPY(v->u.text, text);
  return !v->u.whole;
}

__attribute__((noipa)) void open_gap(union cell *at, size_t count) {
  memmove(at + 1, at, count * sizeof *at);
}

int overlaps(struct value *v, const char *text) {
  static union cell row[4];
  row[0].count = v->u.whole;
  row[1].flag = strlen(text);
  open_gap(row, 2);
  return !row[1].count || !row[2].flag;
}

/* The first cell is filled with the bytes that it had, and the last is not reached. */
int receives(struct value *v, const char *text) {
  static union cell row[4];
  int ends[2];
  row[0].count = row[3].count = v->u.whole;
  if (pipe(ends) || write(ends[1], row, sizeof *row) < 0 || read(ends[0], row, sizeof row) < 0)
    return 1;
  return !row[*text == 'x' ? LAST : 0].flag;
}

int main(void) {
  static struct value v = {WHOLE, {7}};
  return USE(&v, "x");
}
