/* Lays out the type of an ADA_DERIVE_... typedef. The front end defines it as it would any struct,
   so it has debug information and the usual calling convention. */
#ifndef ADA_GCC_DECLARATIONS_DERIVE_H
#define ADA_GCC_DECLARATIONS_DERIVE_H

#include "gcc/base/trees.h"

tree lay_out_derived(tree typedef_decl, const ada_type *parent, bool is_checked,
                     location_t location);

#endif
