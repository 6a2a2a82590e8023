// { dg-do run }
// { dg-plugin-options "check" }
#include "check.h"

#define OPAQUE __attribute__((noipa))

enum form { DISC,
            BAR,
            DOT,
            RING };
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(form, enum form)) part {
  enum form form;
  union ADA_CASE(form) ADA_COMMON_PREFIX {
    struct {
      int id;
      float radius;
      struct {
        short x, y;
      } at;
    } disc ADA_WHEN(DISC);
    struct {
      int id;
      int radius;
      struct {
        short x, z;
      } at;
    } bar ADA_WHEN(BAR);
    struct {
      int name;
      float radius;
    } dot ADA_WHEN(DOT);
    struct {
      float radius;
      int id;
    } ring ADA_WHEN(RING);
  } as;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sort, int)) buf {
  int sort;
  union ADA_CASE(sort) {
    struct {
      void *owner;
      int n;
    } slice ADA_WHEN(1, 2);
    void *owner ADA_OVERLAY_WHEN(2, 3);
    void *rest ADA_WHEN(ADA_OTHERS);
    char *any ADA_OVERLAY_WHEN(ADA_OTHERS);
  } as;
};
ADA_DERIVE_UNCHECKED(bare_buf, struct buf);

OPAQUE static int id_of(const struct part *p) { return p->as.disc.id; }
OPAQUE static float radius_of(const struct part *p) { return p->as.disc.radius; }
OPAQUE static int x_of(const struct part *p) { return p->as.disc.at.x; }
OPAQUE static int y_of(const struct part *p) { return p->as.disc.at.y; }
OPAQUE static void *owner_of(const struct buf *b) { return b->as.owner; }
OPAQUE static void *any_of(const struct buf *b) { return b->as.any; }

int main(void) {
  static struct part bar = {BAR, {.bar = {3, 4, {5, 6}}}};
  static struct part dot = {DOT, {.dot = {3, 4}}};
  static struct part ring = {RING, {.ring = {3, 4}}};
  CHECK(id_of(&bar) == 3 && x_of(&bar) == 5 && radius_of(&dot) == 4);
  RAISES(ADA_CONSTRAINT_ERROR, radius_of(&bar)); // another type
  RAISES(ADA_CONSTRAINT_ERROR, y_of(&bar)); // another name
  RAISES(ADA_CONSTRAINT_ERROR, id_of(&dot));
  RAISES(ADA_CONSTRAINT_ERROR, id_of(&ring)); // another place

  static struct buf one = {1, {.slice = {&bar, 1}}};
  static struct buf two = {2, {.slice = {&bar, 1}}};
  static struct buf three = {3, {.owner = &dot}};
  CHECK(owner_of(&two) == &bar && owner_of(&three) == &dot && any_of(&three) == &dot);
  RAISES(ADA_CONSTRAINT_ERROR, owner_of(&one));
  RAISES(ADA_CONSTRAINT_ERROR, any_of(&two));
  CHECK(ada_equal(three, (struct buf){3, {.rest = &dot}}));
}
