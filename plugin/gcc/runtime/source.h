/* The text of runtime/builtin/, as the preprocessor would give it. */
#ifndef ADA_GCC_RUNTIME_SOURCE_H
#define ADA_GCC_RUNTIME_SOURCE_H

#include "gcc/base/trees.h"

struct runtime_parts {
  bool checks, sanitizer; /* besides what raises an exception */
};

/* Adds to NAMES those of its identifiers that the compiler has already seen. */
void write_runtime_source(runtime_parts parts, auto_vec<char> &text, auto_vec<tree> &names);

#endif
