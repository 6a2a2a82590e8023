// The user's equal, in composition and inherited.
// { dg-do run }
#include "check.h"
#include <stdint.h>
#include <strings.h>

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_text, bool)) name {
  long code ADA_WHEN(false);
  const char *text ADA_WHEN(true);
};

static int calls;
static bool same_name(const union name *a, const union name *b) {
  CHECK((uintptr_t)a % _Alignof(union name) == 0 && (uintptr_t)b % _Alignof(union name) == 0);
  calls++;
  return strcasecmp(a->text, b->text) == 0;
}
ADA_OVERRIDE(union name, equal, same_name);

typedef union name text_name ADA_CONSTRAINT(true);
struct __attribute__((packed)) person {
  char initial;
  text_name names[2];
};
struct loose {
  union name name;
};
ADA_DERIVE_CHECKED(checked_name, union name);

int main(void) {
  union name a = {.text = "Ada"}, b = {.text = "ADA"};
  CHECK(ada_equal(a, b) && calls == 1);

  struct person p = {'A', {{.text = "Ada"}, {.text = "Byron"}}}, q = {'A', {{.text = "ada"}, {.text = "BYRON"}}};
  CHECK(ada_equal(p, q) && calls == 3);
  CHECK(ada_equal(p.names[0], q.names[0]));
  q.names[1].text = "King";
  CHECK(!ada_equal(p, q));

  checked_name c = {true, {.text = "Ada"}}, d = {true, {.text = "aDa"}};
  CHECK(ada_equal(c, d));

  // B.3.3(24) looks at the subtype of the component, not at its equality.
  static struct loose loose;
  RAISES(ADA_PROGRAM_ERROR, ada_equal(loose, loose)); // { dg-warning {\[program-error\]} }
  return 0;
}
