/* Imported subprograms and objects (B.1). Each is added to IMPORTS, or a comment that says why not.
 */
#ifndef ADA_CORE_SPEC_SUBPROGRAMS_IMPORTS_H
#define ADA_CORE_SPEC_SUBPROGRAMS_IMPORTS_H

#include "core/spec/names/writer.h"

/* Returns why it is left out, or null. */
const char *ada_import_function(ada_spec *spec, const ada_declaration *function, ada_text *imports);
void ada_import_variable(ada_spec *spec, const ada_declaration *variable, ada_text *imports);

/* Why Ada can have no object of TYPE, or null. */
const char *ada_find_no_object(const ada_type *type);

/* Why Ada cannot link with it, or null. */
const char *ada_find_unreachable(const ada_declaration *entity);

#endif
