/* What a translation unit declares. */
#ifndef ADA_CORE_MODEL_UNIT_H
#define ADA_CORE_MODEL_UNIT_H

#include "core/model/model.h"

typedef struct ada_function {
  const char *name;
  const char *symbol;
  ada_location location;
  const ada_type *profile;
  ada_strings parameter_names; /* null where one has none; there may be fewer than parameters */
} ada_function;

typedef struct ada_unit {
  const char *file;
  ADA_VECTOR(const ada_type *) types;       /* those with discriminants, in order */
  ADA_VECTOR(const ada_subtype *) typedefs; /* of those types */
  ADA_VECTOR(ada_function) functions;       /* that take or return them, or pointers to them */
} ada_unit;

#endif
