/* Turns `fill(&temporary, ...); target = temporary;` into `fill(&target, ...);`. The front end
   cannot, since an operation is expanded before the assignment around it is parsed. */
#ifndef ADA_GCC_GIMPLE_IN_PLACE_H
#define ADA_GCC_GIMPLE_IN_PLACE_H

#include "gcc/base/trees.h"

void fill_in_place(function *body);

#endif
