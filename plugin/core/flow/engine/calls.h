/* What a call does to the facts, by the summary of its function if there is one. */
#ifndef ADA_CORE_FLOW_ENGINE_CALLS_H
#define ADA_CORE_FLOW_ENGINE_CALLS_H

#include "core/flow/engine/evaluation.h"
#include "core/flow/summary/summary.h"

typedef struct ada_invocation {
  ada_evaluator *evaluator;
  const ada_call *call;
  const ada_summary *summary; /* or null */
  ada_location location;
  ada_quantity **actuals;
  ada_quantity *token; /* the same for calls that must yield the same */
  int budget;          /* of quantities to translate */
} ada_invocation;

/* Evaluates the arguments. The other functions are for the same point, before the call. */
ada_invocation ada_invoke(ada_evaluator *evaluator, const ada_call *call, ada_location location);

/* These say in the caller's quantities what the callee says in its own. */
ada_quantity *ada_translate(ada_invocation *invocation, const ada_quantity *quantity);
ada_region ada_translate_region(ada_invocation *invocation, ada_region region);
ada_bounds ada_translate_bounds(ada_invocation *invocation, ada_bounds bounds);
ada_quantity *ada_result_of(ada_invocation *invocation, const ada_term *type);

/* Null if it changes nothing. */
ada_change *ada_change_by_call(ada_invocation *invocation);

/* Lets escape what the call does, and forgets what CHANGE, if there is one, may hit. */
void ada_forget_by_call(ada_invocation *invocation, const ada_change *change);

/* Makes the call. */
void ada_complete_call(ada_invocation *invocation, const ada_step *step, const ada_change *change);

#endif
