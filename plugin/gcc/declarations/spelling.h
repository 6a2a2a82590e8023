/* The names and locations of types, as their programmer knows them. */
#ifndef ADA_GCC_DECLARATIONS_SPELLING_H
#define ADA_GCC_DECLARATIONS_SPELLING_H

#include "gcc/base/trees.h"

tree typedef_of(tree type);
bool has_tag_syntax(tree type);
const char *name_of_type(tree type);
const char *spelling_of_type(tree type);

/* Whether a `suppress` file names its tag, or any typedef of it. */
bool is_type_suppressed(tree type);
location_t location_of_entity(tree entity);

#endif
