/* Constants for macros, and the names that they and enumerators give to choices. */
#ifndef ADA_CORE_SPEC_TYPES_CONSTANTS_H
#define ADA_CORE_SPEC_TYPES_CONSTANTS_H

#include "core/spec/names/writer.h"

const char *ada_string_image(ada_context context, const char *bytes, size_t length);
const char *ada_address_image(ada_value address);
const char *ada_declare_constant(ada_spec *spec, const ada_declaration *constant);

/* The choices of a variant of TYPE, by the names that they were written with where it can. */
ada_strings ada_variant_choices(ada_context context, const ada_type *type,
                                const ada_variant *variant);

#endif
