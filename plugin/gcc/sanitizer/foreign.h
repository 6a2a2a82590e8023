/* What the sanitizer assumes of code that is not instrumented, and of the pointers that it gets. */
#ifndef ADA_GCC_SANITIZER_FOREIGN_H
#define ADA_GCC_SANITIZER_FOREIGN_H

#include "gcc/base/trees.h"

bool calls_library(const gcall *call);

/* Whether it selects a reserved name of a system header, as the C library's macros do when they
 * pun. */
bool is_librarys_own(tree reference);

tree target_type(tree pointer);

/* Only a pointer to bytes, or to a type with unions, is taken to reach one. */
bool may_reach_granules(tree pointer);

/* The struct member that a copy of SIZE bytes only assigns, from an object of its type; or null. */
tree assigned_member(tree to, tree from, tree size);

/* Whether STATEMENT is a memcpy or memmove, folded or not, that only assigns one object with
   granules to another of its type. Sets TO and FROM to those. */
bool copies_object(gimple *statement, tree *to, tree *from);

/* Whether FUNCTION is a header's inline form of a library function, whose calls stand for it. */
bool is_library_wrapper(tree function);

#endif
