/* How the spec says that something is volatile (C.6), and where it cannot. */
#ifndef ADA_CORE_SPEC_TYPES_VOLATILITY_H
#define ADA_CORE_SPEC_TYPES_VOLATILITY_H

#include "core/spec/names/writer.h"

/* The aspect for a volatile object or component of TYPE. */
const char *ada_volatile_aspect(const ada_spec *spec, const ada_type *type);

/* Whether TYPE itself gets Volatile_Full_Access: it is a register whose members are all volatile.
 */
bool ada_has_full_access(const ada_spec *spec, const ada_type *type);

/* Whether every scalar of a record is volatile already. */
bool ada_is_all_volatile(const ada_type *type);

/* Warns if an access to a volatile bit-field in TYPE, the type of NAME, could be narrower than its
   declared type. IS_WHOLE says that NAME has ada_volatile_aspect. */
void ada_check_access_width(const ada_spec *spec, const ada_type *type, const char *name,
                            ada_location location, bool is_whole);

#endif
