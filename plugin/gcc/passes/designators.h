/* The front end makes one tree of `{0}` and of `{.first = 0}`. To tell them apart, the preprocessor
   is asked to say when it meets the name of an annotated type's first member. */
#ifndef ADA_GCC_PASSES_DESIGNATORS_H
#define ADA_GCC_PASSES_DESIGNATORS_H

#include "gcc/base/trees.h"

tree first_named_field(tree record);

/* For a type that has been annotated, and for a variable whose declaration has just been parsed. */
void watch_designators(tree type);
void mark_designators(tree variable);

/* Whether the initializer names its first member. When in doubt it does not. */
bool is_designated(tree constructor);

#endif
