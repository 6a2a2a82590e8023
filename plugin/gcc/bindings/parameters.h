/* The names of a callback's parameters. GCC keeps none in a type, but it finishes the declaration
   of each parameter just before that of the typedef, member or parameter that has the type. */
#ifndef ADA_GCC_BINDINGS_PARAMETERS_H
#define ADA_GCC_BINDINGS_PARAMETERS_H

#include "gcc/base/trees.h"

void note_parameter_names(tree decl);

/* For ada_unit. */
ada_strings parameter_names(const ada_type *function);

#endif
