/* Stores to a dead variant, and loans of its address. C often sets the tag last, so each is a fault
   only if no path goes on to do that. A read of what a new tag left over waits likewise. */
#ifndef ADA_CORE_FLOW_SUSPICIONS_H
#define ADA_CORE_FLOW_SUSPICIONS_H

#include "core/flow/analysis.h"

typedef enum ada_excuse {
  ADA_ANY_TAG_STORE, /* through whichever pointer */
  ADA_OWN_TAG_STORE, /* through the object's own */
  ADA_OWN_STORE,     /* likewise, or one to any variant */
  ADA_REFILL,        /* likewise, or a call that is lent a variant */
  ADA_CLEARING       /* of the union, which is the claim's part */
} ada_excuse;

/* An excuse withdraws FINDING, or acquits ORIGIN. Without one, NEED goes to the callers. Each may
   be null. */
typedef struct ada_suspicion {
  ada_claim claim;
  ada_excuse excuse;
  ada_finding *finding;
  ada_origin *origin;
  ada_need *need;
  bool *needs_check;   /* an excuse clears it */
  bool is_for_callee;  /* what the call itself goes on to do has been allowed for */
  bool is_placeholder; /* the tag was set, but to a null variant, and the unit calls the function */
  ada_moment moment;
} ada_suspicion;

void ada_suspect(ada_analysis *analysis, ada_suspicion suspicion);
void ada_settle_suspicions(ada_analysis *analysis);

#endif
