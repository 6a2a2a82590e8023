// The shapes of bugs that real programs have had, each beside its mended twin.
#include "item.h"

void *take(unsigned long);
struct item *next(void);
void fail(const char *);
void convert(struct item *);

long read_after_the_branch(struct item *it, long long *count) {
  if (it->sort == MANY)
    ++*count;
  return it->u.one; // { dg-warning {'u.one' is read, but on one path 'sort' is 'MANY'} }
}

long branch_may_not_return(struct item *it) {
  if (it->sort == MANY)
    fail("many");
  return it->u.one;
}

long branch_converts(struct item *it) {
  if (it->sort == REAL) {
    it->u.one = (long)it->u.real;
    it->sort = ONE;
  }
  return it->u.one;
}

struct item *value_from_a_call(void) {
  struct item *it = take(sizeof *it);
  it->sort = ONE;
  it->u.many = take(8); // { dg-warning {'u.many' is written, but 'sort' is 'ONE'} }
  return it;
}

struct item *tag_follows_the_call(void) {
  struct item *it = take(sizeof *it);
  it->sort = ONE;
  it->u.many = take(8);
  it->sort = MANY;
  return it;
}

void in_a_loop(void) {
  for (struct item *it = next(); it; it = next())
    if (it->sort == ONE)
      it->u.many = it; // { dg-warning {'sort' is 'ONE'} }
    else
      it->sort = MANY;
}

void tag_follows_the_loop(struct item *it) {
  for (int i = 0; i < 2; i++)
    if (it->sort == ONE)
      it->u.many = it;
  it->sort = MANY;
}

static _Bool is_one(const struct item *it) {
  return it && it->sort == ONE;
}

static _Bool is_spelled(int sort) {
  return sort == NAME || (sort >= KEYWORD && sort <= LAST_KEYWORD);
}

double null_safe_predicate(const struct item *it) {
  return is_one(it) ? it->u.real : 0; // { dg-warning {'sort' is 'ONE'} }
}

long predicate_with_a_range(const struct item *it) {
  return is_spelled(it->sort) ? it->u.one : 0; // { dg-warning {'sort' is 'NAME .. LAST_KEYWORD'} }
}

const struct item table[] = { // { dg-warning {in element 1,} "first" }
    {ONE, {.one = 1}}, // { dg-warning {in element 2,} "second" { target *-*-* } .-1 }
    {MANY, {.one = 2}},
    {MANY, {.one = 3}}};

union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sort, int)) ADA_NULL_WHEN(ADA_OTHERS) within {
  int sort;
  struct {
    int sort, line;
    long up, label;
  } leaf ADA_WHEN(ONE);
  struct {
    int sort, line;
    long label;
  } branch ADA_WHEN(MANY);
};

void converts_in_place(union within *it) {
  it->sort = MANY;
  it->branch.label = it->leaf.label;
}
