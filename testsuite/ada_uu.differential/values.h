/* A random value of a type, as each language writes it. */
#ifndef VALUES_H
#define VALUES_H

#include "shapes.h"

/* A scalar of the value, or a component whose place is compared. */
struct leaf {
  const char *c_path, *ada_path;
  const char *c_value, *ada_value;
  bool is_bit_field, is_discriminant;
  struct leaf *next;
};

struct value {
  const char *aggregate;
  const char *image; /* as the inside of a C string */
  const char *c_constraint, *ada_constraint;
  struct leaf *scalars, *components, *overlays, *defaults;
};

const char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));

/* Two values from one seed differ in the scalar with the number CHANGED, if they have so many. */
struct value invent_value(const struct type *type, unsigned long from_seed, int changed);
bool are_equal(struct value a, struct value b);

#endif
