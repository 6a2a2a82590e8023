/* Ada passes a record with a volatile part only by reference (C.6). A function that C gives one by
   value is called from the package of operations, with a record of as many bytes in its place. */
#ifndef ADA_CORE_SPEC_SUBPROGRAMS_CARRIERS_H
#define ADA_CORE_SPEC_SUBPROGRAMS_CARRIERS_H

#include "core/spec/names/writer.h"

bool ada_needs_carriers(const ada_type *profile);

/* Returns the external name of a subprogram that has FUNCTION's profile, and is NAME in the spec.
 */
const char *ada_write_carrying_call(ada_spec *spec, const ada_declaration *function,
                                    const char *name);

#endif
