/* Prints the core's diagnostics, at the user's line. */
#ifndef ADA_GCC_BASE_DIAGNOSTICS_H
#define ADA_GCC_BASE_DIAGNOSTICS_H

#include "gcc/base/trees.h"

/* Notes are grouped with the diagnostic before them. Each entry from GCC has one of these, which
   ends the last group. */
struct report_scope {
  ~report_scope();
};

bool report_diagnostic(ada_severity severity, ada_location where, const char *message);

/* Where the user wrote what lies at LOCATION inside one of our macros. */
location_t users_location(location_t location);

#endif
