/* Whether an expression in an annotation changes anything. None may, since without the plugin it
   vanishes. */
#ifndef ADA_GCC_DECLARATIONS_PURITY_H
#define ADA_GCC_DECLARATIONS_PURITY_H

#include "gcc/base/trees.h"

bool may_have_side_effects(tree expression);

#endif
