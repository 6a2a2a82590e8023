/* The stored and computed discriminants of an object, as expressions. */
#ifndef ADA_GCC_EXPRESSIONS_DISCRIMINANTS_H
#define ADA_GCC_EXPRESSIONS_DISCRIMINANTS_H

#include "gcc/base/trees.h"

tree select_discriminant(tree object, const ada_discriminant *discriminant);

/* Keeps the warnings and checks from the reads that compute VALUE. */
void leave_unchecked(tree *value);

/* Whether that takes one block of GIMPLE, and no call. */
bool is_straight(const ada_discriminant *discriminant);

#endif
