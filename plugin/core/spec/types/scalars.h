/* Scalar types (B.3), enumerations with their codes (13.4), and their values. */
#ifndef ADA_CORE_SPEC_TYPES_SCALARS_H
#define ADA_CORE_SPEC_TYPES_SCALARS_H

#include "core/spec/names/writer.h"

/* In a whole binding an enum may be an integer type with named numbers instead. */
bool ada_is_enumeration(const ada_spec *spec, const ada_type *type);
ada_choices ada_values_in_ada(const ada_spec *spec, const ada_subtype *subtype);
void ada_declare_literals(ada_context context, const ada_type *type);
const char *ada_declare_literal(ada_context context, const ada_type *type,
                                const ada_literal *literal);

bool ada_is_character(const ada_subtype *subtype);
const char *ada_character_image(ada_context context, ada_value value);

const char *ada_scalar_mark(ada_context context, const ada_subtype *subtype);
const char *ada_literal_image(ada_context context, const ada_subtype *subtype, ada_value value);
ada_strings ada_choice_list_image(ada_context context, const ada_subtype *subtype,
                                  ada_choices choices);

#endif
