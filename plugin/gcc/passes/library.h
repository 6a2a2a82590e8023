/* What the sanitizer assumes of code that is not instrumented, and of the pointers that it gets. */
#ifndef ADA_GCC_PASSES_LIBRARY_H
#define ADA_GCC_PASSES_LIBRARY_H

#include "gcc/base/trees.h"

bool calls_library(const gcall *call);

/* Whether it selects a reserved name of a system header, as the C library's macros do when they
 * pun. */
bool is_librarys_own(tree reference);

/* What a pointer was made from, if the statement that made it is known. */
tree origin_of(tree pointer);
tree target_type(tree pointer);

/* Only a pointer to bytes, or to a type with unions, is taken to reach one. */
bool may_reach_cells(tree pointer);

/* A function of the C library that fills a block. The numbers are those of its arguments. */
struct filler {
  const char *name;
  unsigned block, size;
  unsigned count; /* zero if there is none */
};

const filler *filler_for(const gcall *call);

/* The struct member that a copy of SIZE bytes only assigns, from an object of its type; or null. */
tree assigned_member(tree to, tree from, tree size);

/* Whether CALL, given the address of OBJECT, reads or writes it as a string. */
bool takes_as_string(const gcall *call, tree object);

#endif
