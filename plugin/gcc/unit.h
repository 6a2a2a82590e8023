/* The end of the unit: freezes what is left (13.14), and makes the checks that had to wait. */
#ifndef ADA_GCC_UNIT_H
#define ADA_GCC_UNIT_H

#include "gcc/base/trees.h"

void check_redeclaration(tree variable);
void finish_unit();

/* Once every function has been lowered. */
void analyze_unit();

#endif
