/* Paths that run on from one variant into another, as where a `break`, an `else` or a `return` is
   missing. Other paths may reach the second read rightly, so the facts there do not show it. */
#ifndef ADA_CORE_FLOW_RUN_ON_H
#define ADA_CORE_FLOW_RUN_ON_H

#include "core/flow/analysis.h"

/* A read from which the program must come to the present, with its object as it was. */
typedef struct ada_leading_read {
  const ada_claim *claim;
  ada_location location;
} ada_leading_read;

void ada_note_leading_read(ada_analysis *analysis, const ada_claim *claim, ada_location location);

/* STEP makes CHANGE. */
void ada_end_leading_reads(ada_analysis *analysis, const ada_step *step, const ada_change *change);

/* For the only way out of a block. */
void ada_lead_into(ada_analysis *analysis, size_t block);

/* Dead by a read, or undecided. */
ada_verdict ada_judge_by_leading_reads(const ada_analysis *analysis, const ada_claim *claim);

#endif
