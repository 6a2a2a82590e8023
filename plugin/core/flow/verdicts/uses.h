/* The uses of variants that a step makes, itself or by a call. */
#ifndef ADA_CORE_FLOW_VERDICTS_USES_H
#define ADA_CORE_FLOW_VERDICTS_USES_H

#include "core/flow/verdicts/preconditions.h"

typedef struct ada_use {
  ada_use_site site;
  const ada_claim *claim;
  ada_precondition
      *precondition; /* of a callee that makes it, in the caller's quantities; or null */
  bool stores_zero;
  ada_quantity *stored; /* null unless an integer or a pointer is */
  ada_region bytes;
} ada_use;

/* Returns whether the use is at fault. The variants inside a faulty one are not judged. */
typedef bool ada_use_judge(ada_analysis *analysis, ada_use use);

/* KINDS has a bit for each ada_use_kind that JUDGE wants. */
enum { ADA_STORES = 1 << ADA_USE_STORE, ADA_OTHER_USES = 1 << ADA_USE_READ | 1 << ADA_USE_ADDRESS };

void ada_judge_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue,
                      unsigned kinds, ada_use_judge *judge);
void ada_judge_call(ada_analysis *analysis, ada_invocation *invocation, unsigned kinds,
                    ada_use_judge *judge);

/* Whether it happens whenever the step does. */
bool ada_is_unconditional(ada_use use);

/* What a callee has deferred, or null if the function makes the use itself. */
ada_deferred_use *ada_callees_use(ada_use use);

/* A precondition that leaves USE to the callers, or null if none could judge it. */
ada_precondition *ada_leave_to_callers(ada_analysis *analysis, ada_use use);

#endif
