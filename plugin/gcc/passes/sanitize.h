/* Tells the core's sanitizer what each statement does with memory, and inserts its calls. */
#ifndef ADA_GCC_PASSES_SANITIZE_H
#define ADA_GCC_PASSES_SANITIZE_H

#include "gcc/base/trees.h"

/* Lists the program's own statements, and so comes before anything is inserted among them. */
void list_statements(function *body, auto_vec<gimple *> &statements);
void sanitize(function *body, const auto_vec<gimple *> &statements);

#endif
