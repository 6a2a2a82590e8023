/* The steps of ada_freeze, in order. Each returns false once it has reported an error. */
#ifndef ADA_CORE_RULES_STEPS_H
#define ADA_CORE_RULES_STEPS_H

#include "core/model/model.h"

/* discriminants.c */
bool ada_declare_discriminants(ada_type *type);
void ada_note_discriminant(const ada_discriminant *discriminant);

/* computed.c */
bool ada_attach_computations(ada_type *type);

/* components.c */
bool ada_build_components(ada_type *type);

/* A member's own annotation, or the one on its type if only the member has that type. */
ada_annotation *ada_member_annotation(const ada_member *member, ada_annotation_kind kind);

/* lengths.c, pointers.c and defaults.c */
bool ada_attach_lengths(ada_type *type);
bool ada_attach_pointers(ada_type *type);
bool ada_attach_defaults(ada_type *type);

/* flags.c. It cannot fail. */
void ada_freeze_flags(ada_type *type);

/* coverage.c */
typedef struct ada_choice_list {
  ada_ranges ranges; /* as written, so that they may overlap */
  bool has_others;
} ada_choice_list;

bool ada_read_choices(const ada_discriminant *discriminant, const ada_annotation *annotation,
                      ada_choice_list *list);

/* LISTS has an item for each variant. Sets the variants' choices. */
bool ada_check_coverage(ada_variant_part *part, const ada_choice_list *lists);

/* Gives an overlay for ADA_OTHERS the values of the variant that has that choice, and each member
 * the values of its view and the unknown ones. */
bool ada_resolve_overlay_choices(const ada_variant_part *part);

/* constraints.c */
bool ada_check_per_object_constraints(const ada_type *type);

/* Whether an expression can give DISCRIMINANT its value at run time. */
bool ada_check_expression(const ada_discriminant *discriminant, const ada_argument *expression,
                          ada_location location, const char *rule);
bool ada_check_in_subtype(const ada_discriminant *discriminant, ada_value value, const char *what,
                          ada_location location, const char *rule);

/* legality.c */
bool ada_check_unchecked_union(const ada_type *type);

/* derivation.c */

/* The parent's field for MEMBER of the union at FIELD, if that is a member of a variant part. */
const ada_field *ada_inherited_field(const ada_type *type, const ada_field *field,
                                     const ada_member *member);

/* The parent's component that FIELD stands for, or null. */
const ada_field *ada_inherited_component(const ada_type *type, const ada_field *field);
bool ada_check_derivation(const ada_type *type);

#endif
