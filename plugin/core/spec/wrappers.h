/* The C file of `ada-spec-wrappers`. It also ties the spec to the headers: it does not compile with
   other layouts, and the spec does not link with the file of another spec. */
#ifndef ADA_CORE_SPEC_WRAPPERS_H
#define ADA_CORE_SPEC_WRAPPERS_H

#include "core/spec/names/writer.h"

/* Adds to the finished SPEC its reference to the file, and returns the file's text. */
const char *ada_write_wrappers(ada_spec *spec);

#endif
