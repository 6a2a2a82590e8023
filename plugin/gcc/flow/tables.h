/* Reads the constant arrays that a program may index by a tag. */
#ifndef ADA_GCC_FLOW_TABLES_H
#define ADA_GCC_FLOW_TABLES_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/flow/ir/graph.h"
}

/* What REFERENCE is for each value of its one variable index, which goes to INDEX. Null unless
   those are a few integers that never change. */
const ada_lookup_table *read_table(tree reference, tree *index);

#endif
