/* Memory models: what a run of the analysis takes a store or a call to invalidate. There is one run
   for each model in use, so that no warning changes the answers of another. */
#ifndef ADA_CORE_FLOW_STATE_MODELS_H
#define ADA_CORE_FLOW_STATE_MODELS_H

#include "core/flow/state/aliasing.h"

typedef struct ada_memory_model {
  const char *name;

  /* Drops or weakens what CHANGE may make false. */
  void (*invalidate)(ada_facts *facts, const ada_change *change);

  /* Likewise at the head of a loop that cannot be followed. */
  void (*invalidate_all)(ada_facts *facts);

  bool uses_summaries;     /* or else any call may change anything */
  bool has_former_tags;    /* it remembers what a call may have changed */
  bool has_hidden_writes;  /* by a device to what is volatile, or by unseen code through an alias */
  bool has_carried_writes; /* a store counts in the later iterations of its loop */
  bool has_only_used_tags; /* a tag has no invalid value, and none that the program never tests for
                            */
} ada_memory_model;

/* For leaving out run-time checks. It assumes nothing of calls. */
extern const ada_memory_model ada_sound_model;

/* For warnings that are certain. It makes the one assumption of aliasing.h. */
extern const ada_memory_model ada_default_model;

/* For `unguarded`. Only a store through an object's own pointer changes it. */
extern const ada_memory_model ada_optimistic_model;

#endif
