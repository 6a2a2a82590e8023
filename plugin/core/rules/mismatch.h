/* The warnings that need no flow: writes and values against a static constraint, and `bytewise`. */
#ifndef ADA_CORE_RULES_MISMATCH_H
#define ADA_CORE_RULES_MISMATCH_H

#include "core/model/name.h"

/* Each returns whether it found a mismatch, and warns of it. */

/* TARGET holds the constraint of the subtype that VALUE is assigned, passed or converted to. */
bool ada_check_assignment(const ada_source *target, const ada_name *value, ada_location location);
bool ada_check_initializer(ada_associations associations, ada_location location);

/* For a static object that has no initializer, and that the unit reads but never writes. */
bool ada_check_left_zero(const ada_name *object, ada_location location);

/* For a memcmp of SIZE bytes, or of a multiple of them, from an object of TYPE. */
bool ada_check_bytewise(const ada_type *type, uint64_t size, ada_location location);

#endif
