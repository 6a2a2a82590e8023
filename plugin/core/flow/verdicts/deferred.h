/* Warnings that wait for the end of their function, since what it goes on to do may make the access
   right. */
#ifndef ADA_CORE_FLOW_VERDICTS_DEFERRED_H
#define ADA_CORE_FLOW_VERDICTS_DEFERRED_H

#include "core/flow/engine/history.h"
#include "core/flow/verdicts/findings.h"

/* One of EFFECTS withdraws FINDING and USE, and clears NEEDS_CHECK. Without one, PRECONDITION goes
   to the callers. Each of those may be null. */
typedef struct ada_deferred {
  ada_claim claim;
  unsigned effects;
  ada_finding *finding;
  ada_deferred_use *use;
  ada_precondition *precondition;
  bool *needs_check;
  bool is_for_callee;  /* what the call itself goes on to do has been allowed for */
  bool is_placeholder; /* the tag was set, but to a null variant, and the unit calls the function */
  ada_point point;
} ada_deferred;

void ada_defer(ada_analysis *analysis, ada_deferred deferred);

/* Settles them. It is the last checker of each run. */
extern const ada_checker ada_deferred_checker;

#endif
