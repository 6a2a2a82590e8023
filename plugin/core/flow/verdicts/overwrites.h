/* Stores that another member of the union overwrites before anything can read them. A store beside
   them displaces them as well, if it makes another variant live. */
#ifndef ADA_CORE_FLOW_VERDICTS_OVERWRITES_H
#define ADA_CORE_FLOW_VERDICTS_OVERWRITES_H

#include "core/flow/engine/analysis.h"

typedef struct ada_recent_store {
  const ada_step *step;
  ada_region region;
  ada_claims claims;
  bool is_unproved;
} ada_recent_store;
typedef ADA_VECTOR(ada_recent_store) ada_recent_stores;

/* Those of the present block that nothing can have read yet. */
ada_recent_stores ada_unread_stores(void);
bool ada_stores_constant(const ada_step *store);

/* A checker calls these from its hooks. */
void ada_forget_stores(ada_analysis *analysis);
void ada_note_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue);
void ada_note_call(ada_analysis *analysis, const ada_invocation *invocation);
void ada_judge_displaced(ada_analysis *analysis, const ada_step *step, const ada_change *change);
void ada_judge_overwritten(ada_analysis *analysis, const ada_step *step, const ada_change *change,
                           ada_warning warning);

#endif
