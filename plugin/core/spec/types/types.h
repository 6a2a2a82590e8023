/* Subtype indications, and the subtypes, arrays and access types that they need. Each
   type is declared when it is first needed, so it follows what it depends on. */
#ifndef ADA_CORE_SPEC_TYPES_TYPES_H
#define ADA_CORE_SPEC_TYPES_TYPES_H

#include "core/spec/names/writer.h"

/* A subtype indication. A definite one can stand for a component or a result (3.3). */
const char *ada_subtype_image(ada_context context, const ada_subtype *subtype, bool is_definite);
const char *ada_member_image(ada_context context, const ada_member *member);
const char *ada_unaliased_array_image(ada_context context, const ada_member *member);
const char *ada_element_image(ada_context context, const ada_subtype *array);
const char *ada_tail_image(ada_context context, const ada_field *tail, const char *length);
const char *ada_null_image(ada_context context, const ada_type *pointer);

/* For a constant, whose type may also designate a volatile twin of a record. Warns where it loses
   volatility all the same. */
const char *ada_constant_pointer_image(ada_context context, const ada_declaration *constant);

/* Whether a pointer to something volatile has an access type that does not say so. */
bool ada_loses_volatility(const ada_spec *spec, const ada_type *pointer);
bool ada_is_wide_character(const ada_subtype *subtype);
const char *ada_parameter_image(ada_context context, const ada_subtype *subtype);
const char *ada_string_mark(ada_context context);
const char *ada_discriminant_mark(ada_context context, const ada_subtype *subtype);
bool ada_loses_constraint(const ada_subtype *component);
const char *ada_order_image(ada_context context, bool is_reversed);

/* Declares a type of the spec's own, once for each definition. */
const char *ada_declare_helper(ada_context context, const char *wanted, const char *definition);

/* Adds to TEXT, once, a function from an address to the access type MARK. */
const char *ada_declare_cast(ada_spec *spec, const char *mark, ada_text *text);

/* Declares a tag or a typedef of a header, or says in a comment why not. */
void ada_declare_type(ada_spec *spec, const ada_subtype *subtype);

/* Its key for ada_declared. */
ada_key ada_subtype_key(const ada_subtype *subtype);

#endif
