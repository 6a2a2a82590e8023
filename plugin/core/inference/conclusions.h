/* Chooses the tag of each union of a program, or none. */
#ifndef ADA_CORE_INFERENCE_CONCLUSIONS_H
#define ADA_CORE_INFERENCE_CONCLUSIONS_H

#include "core/inference/partition.h"

typedef struct ada_conclusion {
  const ada_subject *subject;
  const ada_partition *partition; /* null if it has no tag */
  const char *reason;             /* why not */
  size_t sites;
} ada_conclusion;
typedef ADA_VECTOR(ada_conclusion *) ada_conclusions;

/* One for each union that is used, with a type before those that hold it. SUBJECTS are those of the
   whole program, in any order. */
ada_conclusions ada_conclude(ada_subjects subjects);

#endif
