/* Random annotated types. The generator knows nothing of layout: C and Ada each supply their own. */
#ifndef SHAPES_H
#define SHAPES_H

#include <stdbool.h>
#include <stdio.h>

enum { MOST_DISCRIMINANTS = 3,
       MOST_SAMPLES = 4,
       MOST_MEMBERS = 3,
       MOST_VARIANTS = 4,
};

struct scalar {
  const char *name;
  int bits;
  bool is_signed, is_float;
  int sample_count; /* if it can be a discriminant */
  bool is_listed; /* the samples are all of its values */
  const char *c_samples[MOST_SAMPLES], *ada_samples[MOST_SAMPLES];
};

struct member {
  int id;
  const struct scalar *scalar;
  const struct type *record;
  int width; /* of a bit-field */
  int rows, columns; /* of an array */
  bool is_constrained; /* to these samples */
  int constraint[MOST_DISCRIMINANTS];
  int own[MOST_DISCRIMINANTS]; /* or to the enclosing discriminant with this number, from 1 */
  int length; /* likewise the discriminant that says how many elements count */
  const char *qualifier;
  bool has_default;
};

struct list {
  struct member members[MOST_MEMBERS];
  int count, leading; /* so many members stand before the variant parts */
  struct part *parts[2];
};

struct variant {
  int id;
  bool is_bare, is_anonymous;
  struct list list;
};

struct part {
  int id, discriminant;
  bool is_anonymous;
  struct variant variants[MOST_VARIANTS];
  int count, others, null; /* indices, or -1 */
  int variant_of[MOST_SAMPLES];
  int overlay_bytes;
  bool overlay_has_choice, has_common_prefix;
};

struct type {
  int id, depth;
  bool is_checked, has_defaults, is_packed, is_reversed, is_union, has_relative;
  bool is_plain; /* it has no discriminants */
  bool is_computed; /* from its members c0, c1 and so on */
  bool compares, streams; /* in C, and in a way that GNAT can match */
  bool has_own_equality; /* in the spec, where GNAT's would be wrong */
  bool is_shared; /* it has a volatile part */
  bool is_dependent; /* a component depends on a discriminant, so it has no unchecked relative */
  int alignment;
  int discriminant_count;
  struct {
    const struct scalar *scalar;
    bool is_last, is_bit_field;
  } discriminants[MOST_DISCRIMINANTS];
  struct list list;
};

unsigned pick(unsigned limit);
void seed(unsigned long value);

/* Its members may be of the types before it in TYPES. */
void invent_type(struct type *types, int index);
const char *default_of(const struct member *member, bool in_ada);
void print_preamble(FILE *out);
void print_type(FILE *out, const struct type *type);

#endif
