/* The types that have an ADA_COMPLETE_ macro: those that hold a union, and the structs that they
 * point to. */
#ifndef ADA_GCC_FRONTEND_COMPLETE_H
#define ADA_GCC_FRONTEND_COMPLETE_H

#include "gcc/base/trees.h"

/* After the last token of the unit, while the file's scope is still open. */
void list_complete_types();

/* Every name of every such type. */
const vec<const ada_complete_type *> &complete_types();

/* By its tag or else its first typedef; null if it has no macro. */
const ada_complete_type *find_complete_type(tree type);

/* Each "NAME=VALUE". A run of the preprocessor alone has the compiler parse the unit for that. */
ada_strings complete_type_macros();

#endif
