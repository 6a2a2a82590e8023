/* Under `check`, tests each value that is assigned, passed or returned into a constrained subtype.
 */
#ifndef ADA_GCC_CHECKS_CONSTRAINTS_H
#define ADA_GCC_CHECKS_CONSTRAINTS_H

#include "gcc/base/trees.h"

/* Adds to STATEMENTS the assignments that it makes. */
void check_constraints(function *body, auto_vec<gimple *> &statements);

#endif
