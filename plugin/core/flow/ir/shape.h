/* The shape of a flow graph: its loops, and which blocks must follow which. */
#ifndef ADA_CORE_FLOW_IR_SHAPE_H
#define ADA_CORE_FLOW_IR_SHAPE_H

#include "core/flow/ir/graph.h"

typedef struct ada_loop {
  ADA_VECTOR(size_t) body; /* in order; empty unless the block is the head of a loop */
  bool is_unknown;         /* it has another entrance, or lies too deep to be worth following */
} ada_loop;

/* Sets `varies` of each variable, and for each block its loop and its control equivalent: the
   earlier block of which it is the nearest postdominator. If that runs and the function returns, so
   does the block. One that has none is its own. */
void ada_find_shape(ada_graph *graph);

#endif
