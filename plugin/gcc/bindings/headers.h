/* Which package binds the declarations of a header: `ada-spec-from` and `ada-spec-with`. */
#ifndef ADA_GCC_BINDINGS_HEADERS_H
#define ADA_GCC_BINDINGS_HEADERS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/spec/names/writer.h"
}

/* Reports a malformed option, or one that lacks `ada-spec`, and returns false. */
bool check_binding_options();

/* Adds the unit's suppliers. Reports a glob that matches no file of the unit, and returns false. */
bool match_headers(ada_unit *unit);

/* Null if no glob matches the file of LOCATION. */
ada_binding *binding_at(ada_unit *unit, location_t location);
ada_binding *binding_of_file(ada_unit *unit, const char *file);

#endif
