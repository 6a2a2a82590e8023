/* The unit from which binding.gpr writes the spec. gprbuild compiles it again when a header that it
   includes changes. */
#include <ada/annotations.h>

#ifndef ADA_HAVE_PLUGIN
#error "GCC only: the ada_unchecked_union plugin must write the spec"
#endif

#include "src/span.h"
