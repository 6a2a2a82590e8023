/* How another C file can see what this unit sees of its headers. */
#ifndef ADA_GCC_BINDINGS_INCLUDES_H
#define ADA_GCC_BINDINGS_INCLUDES_H

#include "gcc/base/trees.h"

/* "sys/wait.h:80", or null. It has no directory of this machine. */
const char *place_of(ada_location location);

/* The directives for the file of wrappers. IS_BOUND says that the main file is a bound header. */
const char *read_preamble(bool is_bound);

/* Whether those directives bring in what is declared at LOCATION. */
bool is_included(ada_location location);

#endif
