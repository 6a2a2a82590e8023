/* Builds references to objects, and takes them apart. */
#ifndef ADA_GCC_EXPRESSIONS_REFERENCES_H
#define ADA_GCC_EXPRESSIONS_REFERENCES_H

#include "gcc/base/trees.h"

/* Undoes what C does to an argument: the loss of qualifiers and the decay of arrays. */
tree original_operand(tree argument);
tree address_of(tree object);
tree dereference(tree pointer);

/* In bits: what the declarations and types along REFERENCE promise. */
unsigned alignment_of(tree reference);
bool is_misaligned(tree reference);

tree select_path(tree object, ada_path path);

/* The part of OBJECT that an initializer's INDEX stands for, or null. */
tree select_element(tree object, tree index);

#endif
