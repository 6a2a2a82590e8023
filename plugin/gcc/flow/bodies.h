/* A walk over each function and variable as it was parsed, for the warnings that need no flow. It
   waits for the end of the unit, since a type can be annotated after its use. */
#ifndef ADA_GCC_FLOW_BODIES_H
#define ADA_GCC_FLOW_BODIES_H

#include "gcc/base/trees.h"

void check_bodies();

#endif
