/* The bytes that an initializer in braces gives an object (C11 6.7.9). */
#ifndef ADA_GCC_BINDINGS_BRACES_H
#define ADA_GCC_BINDINGS_BRACES_H

#include "gcc/bindings/tokens.h"

struct initial_value {
  bool is_valid;     /* it suits the type */
  const char *bytes; /* null if some part is no number, such as the address of a function */
};

initial_value read_braces(file_scope &scope, tree type, token_run braces);

/* The struct or union that a macro such as LZMA_STREAM_INIT is named after, or null. */
tree type_named_by_initializer(file_scope &scope, tree macro);

#endif
