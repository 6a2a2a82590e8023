/* The loops of a flow graph. The analysis visits each block once, so it must know at the head of a
   loop what the body changes. */
#ifndef ADA_CORE_FLOW_LOOPS_H
#define ADA_CORE_FLOW_LOOPS_H

#include "core/flow/flow.h"

typedef struct ada_loop {
  ADA_VECTOR(size_t) body; /* empty unless the block is the head of a loop */
  bool is_unknown;         /* it has another entrance, or lies too deep to be worth following */
} ada_loop;

/* Returns an item for each block, and sets `varies` of each variable. */
const ada_loop *ada_find_loops(ada_graph *graph);

#endif
