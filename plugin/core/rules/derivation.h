/* Derived types (3.4): one set of components in several representations (13.6). */
#ifndef ADA_CORE_RULES_DERIVATION_H
#define ADA_CORE_RULES_DERIVATION_H

#include "core/model/model.h"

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
