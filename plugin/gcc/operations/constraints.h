/* Evaluates a constraint that is not static, once, where it is declared (3.7.1). */
#ifndef ADA_GCC_OPERATIONS_CONSTRAINTS_H
#define ADA_GCC_OPERATIONS_CONSTRAINTS_H

#include "gcc/base/trees.h"

/* For a variable whose declaration has just been parsed. */
void elaborate_constraint(tree variable);

/* For a function whose body has. */
void elaborate_parameter_constraints(tree function);

#endif
