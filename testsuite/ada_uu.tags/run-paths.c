// One union type, with other choices on each path to it.
// { dg-do run }
// { dg-plugin-options "check no-warn=wrong-variant no-warn=dead-write" }
#include "check.h"

#define OPAQUE __attribute__((noipa))

union payload {
  long number;
  const char *text;
};
struct request {
  int verb;
  union payload body;
};
struct reply {
  int status;
  union payload body;
};
struct echo {
  int verb;
  union payload body;
};
struct entry {
  struct {
    int key_sort, value_sort;
    union payload key, value;
  } in;
};

ADA_ANNOTATE(struct request, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(verb, int)));
ADA_ANNOTATE_MEMBER(struct request, body, ADA_CASE(verb));
ADA_ANNOTATE_MEMBER(struct request, body.number, ADA_WHEN(1));
ADA_ANNOTATE_MEMBER(struct request, body.text, ADA_WHEN(ADA_OTHERS));

// This freezes the union before the others speak of it.
static bool same_request(struct request a, struct request b) { return ada_equal(a, b); }

ADA_ANNOTATE(struct reply, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(status, int)));
ADA_ANNOTATE_MEMBER(struct reply, body, ADA_CASE(status));
ADA_ANNOTATE_MEMBER(struct reply, body.number, ADA_WHEN(200));
ADA_ANNOTATE_MEMBER(struct reply, body.text, ADA_WHEN(ADA_OTHERS));
ADA_DERIVE_UNCHECKED(bare_reply, struct reply);

ADA_ANNOTATE(struct echo, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(verb, int)));
ADA_ANNOTATE_MEMBER(struct echo, body, ADA_CASE(verb));

ADA_ANNOTATE(struct entry, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(key_sort, int), ADA_DISCRIMINANT(value_sort, int)));
ADA_ANNOTATE_MEMBER(struct entry, in.key, ADA_CASE(key_sort));
ADA_ANNOTATE_MEMBER(struct entry, in.key.number, ADA_WHEN(5));
ADA_ANNOTATE_MEMBER(struct entry, in.key.text, ADA_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct entry, in.value, ADA_CASE(value_sort));
ADA_ANNOTATE_MEMBER(struct entry, in.value.number, ADA_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct entry, in.value.text, ADA_OVERLAY);

OPAQUE static long of_request(struct request r) { return r.body.number; }
OPAQUE static long of_reply(struct reply r) { return r.body.number; }
OPAQUE static long of_bare_reply(bare_reply r, int status) { return ada_view(r, status).body.number; }
OPAQUE static long of_echo(struct echo e) { return e.body.number; }
OPAQUE static long of_entry(struct entry e) { return e.in.key.number + e.in.value.number; }

int main(void) {
  CHECK(same_request((struct request){1, {7}}, (struct request){1, {7}}));
  CHECK(of_request((struct request){1, {7}}) == 7 && of_reply((struct reply){200, {7}}) == 7);
  RAISES(ADA_CONSTRAINT_ERROR, of_request((struct request){200, {.text = ""}}));
  RAISES(ADA_CONSTRAINT_ERROR, of_reply((struct reply){1, {.text = ""}}));
  CHECK(of_bare_reply((bare_reply){{7}}, 200) == 7 && of_echo((struct echo){1, {7}}) == 7);
  RAISES(ADA_CONSTRAINT_ERROR, of_bare_reply((bare_reply){{7}}, 1));
  RAISES(ADA_CONSTRAINT_ERROR, of_echo((struct echo){200, {.text = ""}}));
  CHECK(of_entry((struct entry){{5, 9, {1}, {2}}}) == 3);
  RAISES(ADA_CONSTRAINT_ERROR, of_entry((struct entry){{1, 9, {.text = ""}, {2}}}));
}
