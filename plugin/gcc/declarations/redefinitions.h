/* C23 makes two definitions of one tag compatible if they have the same members (6.2.7). If they
   also have the same annotations, they are one type of the model. */
#ifndef ADA_GCC_DECLARATIONS_REDEFINITIONS_H
#define ADA_GCC_DECLARATIONS_REDEFINITIONS_H

#include "gcc/base/trees.h"

/* For each type, once it is frozen. */
void note_definition(tree type);

/* What stands for a later definition, or for a member or type inside it, in the first one. Any
   other NODE stands for itself. */
tree as_first_defined(tree node);

#endif
