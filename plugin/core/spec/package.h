/* What a package declares, and in which order. The writer goes through the unit twice: first to
   learn which names are wanted and how each type is used, then to write. */
#ifndef ADA_CORE_SPEC_PACKAGE_H
#define ADA_CORE_SPEC_PACKAGE_H

#include "core/spec/sources.h"

/* The package for the file at PATH, and what goes beside it. There are none after an error. */
ada_spec_files ada_write_spec(const ada_unit *unit, const char *path);

#endif
