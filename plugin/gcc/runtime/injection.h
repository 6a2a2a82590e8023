/* Has GCC parse the parts of runtime/builtin/ that a unit needs, so that there is no library to
   link. They come after the unit, in a file scope of their own, and nothing that it has declared,
   defined or set by a pragma reaches them. */
#ifndef ADA_GCC_RUNTIME_INJECTION_H
#define ADA_GCC_RUNTIME_INJECTION_H

#include "gcc/base/trees.h"

/* After install_trailer, whose files are part of the unit. */
void install_runtime();

#endif
