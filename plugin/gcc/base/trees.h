/* Between GCC's trees and the core's handles, integers and strings. */
#ifndef ADA_GCC_BASE_TREES_H
#define ADA_GCC_BASE_TREES_H

#include "gcc/base/compat.h"

extern "C" {
#include "core/model/model.h"
}

inline tree as_tree(ada_handle handle) {
  return static_cast<tree>(handle);
}

bool is_cxx();
ada_value value_of(const_tree integer);
tree integer_of(tree type, ada_value value);

/* The value of a constexpr object or of a member of one; else REFERENCE itself. */
tree constexpr_value(tree reference);
const char *identifier_text(tree identifier);

/* What a pointer was made from, through the temporaries that hold it. PAST_OFFSETS also goes back
   over what was added to it. */
tree origin_of(tree pointer, bool past_offsets = false);

/* Whether VARIABLE stands anywhere in OPERAND, which may be null. */
bool has_variable(tree operand, tree variable);

/* Whether converting POINTER to TYPE goes from an array to its first element. */
bool is_decay(tree type, tree pointer);

/* Compares two declarations, for qsort. */
int in_order_of_declaration(const void *left, const void *right);

#endif
