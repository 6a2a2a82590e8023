/* Stores that nothing can ever read: the next store to the union, or to its tag, undoes them. */
#ifndef ADA_CORE_FLOW_OVERWRITES_H
#define ADA_CORE_FLOW_OVERWRITES_H

#include "core/flow/analysis.h"

typedef struct ada_recent_store {
  const ada_step *step;
  ada_region region;
  ada_claims claims;
} ada_recent_store;

/* A step that may read REGION, or anything shared if that has no base. */
void ada_note_reader(ada_analysis *analysis, ada_region region);

/* Does the store, and judges what it undoes. */
void ada_store_and_judge(ada_analysis *analysis, const ada_step *step, const ada_change *change);

#endif
