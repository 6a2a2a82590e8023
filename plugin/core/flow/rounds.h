/* Allows at the head of a loop for what earlier rounds may have done. The analysis visits each
   block once. */
#ifndef ADA_CORE_FLOW_ROUNDS_H
#define ADA_CORE_FLOW_ROUNDS_H

#include "core/flow/loops.h"
#include "core/flow/machine.h"

void ada_allow_for_rounds(ada_machine *machine, const ada_graph *graph, const ada_loop *loop);

#endif
