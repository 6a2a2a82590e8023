/* The default expressions of components (3.8). */
#ifndef ADA_CORE_SPEC_TYPES_DEFAULTS_H
#define ADA_CORE_SPEC_TYPES_DEFAULTS_H

#include "core/spec/names/writer.h"

/* " := 1" for a component of TYPE, or "". */
const char *ada_default_of(ada_context context, const ada_type *type, const ada_field *field);

#endif
