/* Derived types (3.4): one set of components in several representations (13.6). */
#ifndef ADA_CORE_RULES_DERIVATION_H
#define ADA_CORE_RULES_DERIVATION_H

#include "core/model/model.h"

/* Reports, and returns false, unless SUBTYPE is a type that can be derived from. */
bool ada_check_parent(const ada_subtype *subtype, ada_location location);

/* Whether a type that the plugin derives from PARENT leaves this member out. */
bool ada_is_dropped_by_derivation(const ada_type *parent, ada_handle member);

/* 3.4: the first subtype of a derived type is constrained as its parent subtype is. Returns that
   constraint for a sound ADA_DERIVE_... annotation, or null. */
const ada_annotation *ada_inherited_constraint(const ada_annotation *derivation);

/* Where a component lies in another type of its family. */
typedef struct ada_counterpart {
  const ada_member *member; /* null if there is none */
  uint64_t bit_offset;
  const ada_field *field; /* the field that is it or holds it */
} ada_counterpart;

ada_counterpart ada_find_counterpart(const ada_type *type, const ada_field *field);
const ada_type *ada_root_type(const ada_type *type);

/* Whether every variant of PART lies in OTHER as it lies here, so that its bytes can be copied
   without a discriminant. Sets OFFSET to the part's bit offset in OTHER. */
bool ada_has_same_layout(const ada_variant_part *part, const ada_type *other, uint64_t *offset);

/* The nearest of TYPE and its ancestors that overrides KIND (13.1), or null. */
const ada_type *ada_override_owner(const ada_type *type, ada_override_kind kind);

#endif
