/* The shape of a flow graph: its loops, and which blocks must follow which. */
#ifndef ADA_CORE_FLOW_LOOPS_H
#define ADA_CORE_FLOW_LOOPS_H

#include "core/flow/flow.h"

typedef struct ada_loop {
  ADA_VECTOR(size_t) body; /* in order; empty unless the block is the head of a loop */
  bool is_unknown;         /* it has another entrance, or lies too deep to be worth following */
} ada_loop;

/* Sets the loops and forerunners, an item for each block, and `varies` of each variable. A block
   runs if its forerunner does and the function returns. One that has none is its own. */
void ada_find_shape(ada_graph *graph);

#endif
