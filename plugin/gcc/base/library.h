/* Recognizes the C library's functions, whether or not GCC takes them for its own. */
#ifndef ADA_GCC_BASE_LIBRARY_H
#define ADA_GCC_BASE_LIBRARY_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/library/library.h"
}

/* Null unless FUNCTION, which may be null, is built in or comes from a system header. */
const ada_library_function *library_function(tree function);

/* Whether the CALL_EXPR calls a function of that kind, with all its arguments. */
bool is_library_call(tree call, ada_library_kind kind);

#endif
