#include "awkward.h"

struct mixed make_mixed(void) {
  return (struct mixed){0x102, {3, 4}, {5}};
}
int renamed(const struct holder *h) { return h->k; }
int déjà(union cases cases) { return cases.a; }
int snug_sum(struct snug s) { return s.wide + s.narrow + s.one; }
