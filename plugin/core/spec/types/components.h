/* The names inside one Ada record, and what is said of each of its components. */
#ifndef ADA_CORE_SPEC_TYPES_COMPONENTS_H
#define ADA_CORE_SPEC_TYPES_COMPONENTS_H

#include "core/spec/names/writer.h"

typedef struct ada_components {
  const ada_type *type;
  ada_scope scope;
  bool is_used[ADA_MAX_DISCRIMINANTS];
} ada_components;

/* For the record of TYPE, or for that of its PART if that is not null. */
ada_components *ada_name_components(const ada_type *type, const ada_variant_part *part);
const char *ada_component_name(ada_components *components, const ada_field *field);
const char *ada_discriminant_name(ada_components *components, const ada_discriminant *discriminant);

/* Ada gives all the scalars of a record one byte order, so any other needs a record of its own. */
bool ada_is_wrapped(const ada_type *type, const ada_field *field);

/* Why a component of TYPE is only an array of bytes, or null. */
const char *ada_why_bytes(const ada_spec *spec, const ada_type *type, const ada_field *field);

/* The subtype indication of a component of TYPE. */
const char *ada_component_image(ada_context context, const ada_type *type, const ada_field *field);

/* "aliased ", or "". It also learns where a type lies off its alignment. */
const char *ada_aliasing_of(ada_spec *spec, const ada_type *type, const ada_field *field);

/* " with Volatile", " with Atomic" or "". */
const char *ada_aspects_of(const ada_spec *spec, const ada_type *type, const ada_field *field);

#endif
