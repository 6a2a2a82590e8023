// One field of a variant is filled through another member.
#include <ada/unchecked_union.h>

enum kind { CALL,
            LOOP,
            NAME };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)) node {
  enum kind kind;
  union ADA_CASE(kind) {
    struct {
      struct node *callee, *arguments;
    } call ADA_WHEN(CALL);
    struct {
      struct node *test, *body;
      long count;
    } loop ADA_WHEN(LOOP);
    const char *name ADA_WHEN(NAME);
  } u;
};

void stray_zero(struct node *n, struct node *callee) {
  n->kind = CALL;
  n->u.call.callee = callee;
  n->u.loop.count = 0; // { dg-warning {'u.loop.count' is written, but 'kind' is 'CALL'} }
}

void zero_over_a_zero(struct node *n) {
  n->kind = LOOP;
  n->u.loop.test = 0;
  n->u.name = 0; // { dg-warning {'u.name' is written, but 'kind' is 'LOOP'} }
}

void nothing_left_out(struct node *n, struct node *callee) {
  n->kind = CALL;
  n->u.call.callee = callee;
  n->u.call.arguments = 0;
  n->u.loop.count = 0;
}

void every_member_cleared(struct node *n) {
  n->kind = CALL;
  n->u.call.arguments = 0;
  n->u.loop.count = 0;
  n->u.name = 0;
}

void cleared_and_then_filled(struct node *n, struct node *callee) {
  n->kind = CALL;
  n->u.name = 0;
  n->u.call.callee = callee;
}

void tagged_again(struct node *n) {
  n->kind = CALL;
  n->u.call.callee = 0;
  n->u.loop.count = 0;
  n->kind = LOOP;
}

void side_by_side(struct node *n, struct node *callee, long count) {
  n->u.call.callee = callee; // { dg-warning {another variant is written before it can be read} }
  n->u.loop.count = count;
}

void consume(struct node *);

void used_in_between(struct node *n, struct node *callee, long count) {
  n->u.call.callee = callee;
  consume(n);
  n->u.loop.count = count;
}

long written_on_one_path(struct node *n, const char *name) {
  if (name)
    n->u.name = name;
  return n->u.loop.count; // { dg-warning {another variant was written last} }
}

long written_under_a_test(struct node *n, const char *name) {
  if (name)
    n->u.name = name;
  return name ? 0 : n->u.loop.count;
}

long written_through_an_alias(struct node *n, const char *name, long *count) {
  n->u.name = name;
  *count = 1;
  return n->u.loop.count;
}
