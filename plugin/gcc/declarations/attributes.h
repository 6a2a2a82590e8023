/* The attribute handlers. They check what can be checked at once, and store the annotation; a type
   is not complete yet when its handler runs. */
#ifndef ADA_GCC_DECLARATIONS_ATTRIBUTES_H
#define ADA_GCC_DECLARATIONS_ATTRIBUTES_H

#include "gcc/base/trees.h"

void register_attributes();

/* Applies each ADA_ANNOTATE_PARAMETER whose function the unit defines, and lists those. */
void annotate_parameters(auto_vec<tree> &functions);

#endif
