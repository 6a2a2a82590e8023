/* The facts at the head of a loop. They are the fixed point of the loop's steps taken in any order,
   so they hold in every iteration and the analysis visits each block once. */
#ifndef ADA_CORE_FLOW_ENGINE_LOOPS_H
#define ADA_CORE_FLOW_ENGINE_LOOPS_H

#include "core/flow/engine/evaluation.h"
#include "core/flow/ir/shape.h"

/* Turns the facts on entry into those. */
void ada_widen_at_loop(ada_evaluator *evaluator, const ada_graph *graph, const ada_loop *loop);

#endif
