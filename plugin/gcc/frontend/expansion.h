/* Expands a macro after the end of the unit. */
#ifndef ADA_GCC_FRONTEND_EXPANSION_H
#define ADA_GCC_FRONTEND_EXPANSION_H

#include "gcc/base/trees.h"

/* TOKENS end with CPP_EOF. Returns false if they would be too many, or if the preprocessor objects.
 */
bool expand_quietly(tree name, auto_vec<cpp_token> &tokens);

#endif
