/* Types whose tags are a mask, a flag, a path, a pointer away and a call. */
#ifndef ITEM_H
#define ITEM_H

#include <ada/annotations.h>
#include <stdbool.h>
#include <stdint.h>

enum { TEXT = 1,
       REAL = 2,
       NATIVE = 128 };

struct item {
  uint64_t word; /* size << 8 | sort */
  union {
    const char *text;
    double real;
  } as;
};
typedef unsigned sort_number ADA_RANGE(0, 3);
ADA_ANNOTATE(struct item, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(sort, sort_number)));
ADA_COMPUTE(struct item, sort, self->word & 0xff);
ADA_ANNOTATE_MEMBER(struct item, as, ADA_CASE(sort) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct item, as.text, ADA_WHEN(TEXT));
ADA_ANNOTATE_MEMBER(struct item, as.real, ADA_WHEN(REAL));

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(native, bool)) routine {
  unsigned shade : 11, bits : 21;
  union ADA_CASE(native) {
    int slots ADA_WHEN(false);
    float entry ADA_WHEN(true);
  } body;
};
ADA_COMPUTE(struct routine, native, self->bits &NATIVE);

enum species { FISH,
               BIRD };
struct genus {
  enum species species;
};
struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(species, enum species)) animal {
  const struct genus *genus;
  union ADA_CASE(species) {
    short fins ADA_WHEN(FISH);
    long wings ADA_WHEN(BIRD);
  } has;
};
ADA_COMPUTE(struct animal, species, self->genus ? self->genus->species : FISH);

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_inline, bool)) buffer {
  char *start;
  union ADA_CASE(is_inline) {
    char small[8] ADA_WHEN(true);
    int capacity ADA_WHEN(false);
  } room;
};
static inline bool points_inward(const struct buffer *b) { return b->start == b->room.small; }
ADA_COMPUTE(struct buffer, is_inline, points_inward(self));

/* The tag lies in the variants. */
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(form, int)) closure {
  struct {
    int head;
    int code;
  } native ADA_WHEN(0);
  struct {
    int head;
    float script;
  } managed ADA_WHEN(ADA_OTHERS);
};
ADA_COMPUTE(union closure, form, self->native.head >> 4);

#endif
