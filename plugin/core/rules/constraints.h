/* Subtypes: range constraints (3.5) and discriminant constraints (3.7.1). */
#ifndef ADA_CORE_RULES_CONSTRAINTS_H
#define ADA_CORE_RULES_CONSTRAINTS_H

#include "core/model/model.h"

/* PARENT under the ADA_RANGE or ADA_CONSTRAINT among ANNOTATIONS, which stand on TARGET. For
   the object that a constrained pointer designates, that is ADA_ON_OTHER. */
const ada_subtype *ada_declare_subtype(const ada_subtype *parent, const char *name,
                                       ada_location location, ada_annotations annotations,
                                       ada_target target);

/* SUBTYPE with only the values that a bit-field can hold. */
const ada_subtype *ada_narrowed(const ada_subtype *subtype, uint64_t bits, bool is_signed);

#endif
