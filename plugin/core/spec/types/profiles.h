/* The profiles of imported functions and of callbacks (B.3). */
#ifndef ADA_CORE_SPEC_TYPES_PROFILES_H
#define ADA_CORE_SPEC_TYPES_PROFILES_H

#include "core/spec/names/writer.h"

/* A parameter after the fixed ones of a variadic function. */
typedef enum ada_extra {
  ADA_NO_EXTRA,
  ADA_EXTRA_INT,
  ADA_EXTRA_DOUBLE,
  ADA_EXTRA_STRING,
  ADA_EXTRA_ADDRESS,
  ADA_EXTRA_COUNT
} ada_extra;

/* Why Ada cannot call it as C does, or null. */
const char *ada_find_uncallable(const ada_type *profile, bool is_import);

/* " (x : int) return int" */
const char *ada_profile_image(ada_context context, const ada_type *profile, ada_strings names,
                              ada_extra extra);
const char *ada_subprogram_kind(const ada_type *profile);
const char *ada_convention_of(const ada_type *profile);

#endif
