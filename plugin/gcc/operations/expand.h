/* Replaces each call of __ada_operation while it is parsed. The front end hands over calls of a
   machine-specific built-in before it converts or folds their arguments. */
#ifndef ADA_GCC_OPERATIONS_EXPAND_H
#define ADA_GCC_OPERATIONS_EXPAND_H

#include "gcc/base/trees.h"

void install_operations();
void explain_static_initializer(tree decl);

#endif
