/* Gathers all that the headers of `ada-spec-from` and `ada-spec-with` declare. */
#ifndef ADA_GCC_BINDINGS_BINDINGS_H
#define ADA_GCC_BINDINGS_BINDINGS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/model/unit.h"
}

/* The attribute by which ADA_WHEN passes on the text of its choices. */
void register_choice_names();

/* Adds what only a spec needs. Returns false after an error. */
bool read_bindings(ada_unit *unit);

#endif
