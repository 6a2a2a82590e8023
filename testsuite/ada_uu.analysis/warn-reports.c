// Eight shapes of bug from public reports, each with its mended twin. run-reports.c has them under
// `check`.
// { dg-plugin-options "warn=unguarded" }
#include "value.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum input { KEY,
             MOUSE,
};

union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, enum input)) event {
  enum input type;
  struct {
    enum input type;
    int window, code;
  } key ADA_WHEN(KEY);
  struct {
    enum input type;
    int window, x;
  } mouse ADA_WHEN(MOUSE);
  struct {
    enum input type;
    int window;
  } any ADA_OVERLAY;
};

int wrong_case(const union event *e) {
  switch (e->type) {
  case KEY: return e->key.code;
  case MOUSE: return e->key.code; // { dg-warning {\[wrong-variant\]} }
  }
  return 0;
}

int wrong_case_mended(const union event *e) {
  switch (e->type) {
  case KEY: return e->key.code;
  case MOUSE: return e->mouse.x;
  }
  return 0;
}

double inner_untested(const value *v) {
  return v->type == NUMBER ? v->as.number.real : 0; // { dg-warning {nothing has established 'exactness' \[unguarded\]} }
}

double inner_untested_mended(const value *v) {
  if (v->type != NUMBER)
    return 0;
  return v->as.number.exactness == EXACT ? (double)v->as.number.whole : v->as.number.real;
}

int other_object(const value *a, const value *b) {
  return a->type == LIST ? b->as.list.count : 0; // { dg-warning {\[unguarded\]} }
}

int other_object_mended(const value *a, const value *b) {
  return a->type == LIST && b->type == a->type ? b->as.list.count : 0;
}

static int is_key(const union event *e) { return e->type == KEY; }

int used_early(const union event *e) {
  int code = e->key.code; // { dg-warning {\[unguarded\]} }
  return is_key(e) ? code : -code;
}

int used_early_mended(const union event *e) { return e->type == KEY ? e->key.code : 0; }

int error_path(const value *v) {
  if (v->type != NUMBER || v->as.number.exactness == EXACT)
    return 0;
  fprintf(stderr, "line %d: ", v->line);
  return snprintf(NULL, 0, "not whole: %s", v->as.string); // { dg-warning {\[wrong-variant\]} }
}

int error_path_mended(const value *v) {
  if (v->type != NUMBER || v->as.number.exactness == EXACT)
    return 0;
  return snprintf(NULL, 0, "not whole: %g", v->as.number.real);
}

void destroy(value *v) {
  switch (v->type) {
  case NUMBER:
  case STRING: break;
  default: free(v->as.list.items); // { dg-warning {where 'type' can be 'NIL' or 'SYMBOL' \[unguarded\]} }
  }
}

void destroy_mended(value *v) {
  switch (v->type) {
  case LIST:
    for (int i = 0; i < v->as.list.count; i++)
      destroy_mended(&v->as.list.items[i]);
    free(v->as.list.items);
    break;
  default: break;
  }
}

int common_fields(const union event *e) {
  return e->key.type <= MOUSE ? e->key.window : 0; // { dg-warning {\[unguarded\]} }
}

int common_fields_mended(const union event *e) { return e->any.window; }

bool compared(const value *a, const value *b) {
  return memcmp(a, b, sizeof *a) == 0; // { dg-warning {\[bytewise\]} }
}

bool compared_mended(const value *a, const value *b) { return ada_equal(*a, *b); }
