/* Subtype indications, and the subtypes, arrays, access types and profiles that they need. Each
   type is declared when it is first needed, so it follows what it depends on. */
#ifndef ADA_CORE_SPEC_TYPES_H
#define ADA_CORE_SPEC_TYPES_H

#include "core/spec/writer.h"

/* A subtype indication. A definite one can stand for a component or a result (3.3). */
const char *ada_subtype_image(ada_context context, const ada_subtype *subtype, bool is_definite);
const char *ada_member_image(ada_context context, const ada_member *member);
const char *ada_discriminant_mark(ada_context context, const ada_subtype *subtype);
bool ada_loses_constraint(const ada_subtype *component);
const char *ada_order_image(ada_context context, bool is_reversed);

/* The last identifier of a subtype indication's mark. */
const char *ada_stem_of(const char *indication);

/* Declares a type of the spec's own, once for each definition. */
const char *ada_declare_helper(ada_context context, const char *wanted, const char *definition);

/* " (x : int) return int". Returns null, and sets WHY, if Ada cannot call it as C does. */
const char *ada_profile_image(ada_context context, const ada_type *profile, ada_strings names,
                              const char **why);
const char *ada_convention_of(const ada_type *profile);

#endif
