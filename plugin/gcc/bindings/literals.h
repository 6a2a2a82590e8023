/* The values of C's literals (C11 6.4.4, 6.4.5). Each is null for a form that is not supported. */
#ifndef ADA_GCC_BINDINGS_LITERALS_H
#define ADA_GCC_BINDINGS_LITERALS_H

#include "gcc/base/trees.h"

tree number_literal(const cpp_token &token);
tree character_literal(const cpp_token &token, bool *is_one_byte);

/* Takes all the adjacent ones. */
tree string_literal(const cpp_token *&next);

#endif
