/* The package as a whole: its name, its context clause and its imports. The writer goes through
   the unit twice: first to learn which names are wanted, then to write. */
#ifndef ADA_CORE_SPEC_PACKAGE_H
#define ADA_CORE_SPEC_PACKAGE_H

#include "core/model/unit.h"

/* The package for the file at PATH. Returns null after an error. */
const char *ada_spec_text(const ada_unit *unit, const char *path);

#endif
