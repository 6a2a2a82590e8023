/* Tells the core's sanitizer what each statement does with memory, and inserts its calls. */
#ifndef ADA_GCC_SANITIZER_SANITIZE_H
#define ADA_GCC_SANITIZER_SANITIZE_H

#include "gcc/base/trees.h"

/* At the end of the parse. */
void start_sanitizer();
void sanitize(function *body, const auto_vec<gimple *> &statements);

#endif
