/* Paths that run on from one variant into another, as where a `break`, an `else` or a `return` is
   missing. Other paths may reach the second read rightly, so the facts there do not show it. A
   leading read is one from which the program must come to the present, with its object as it was. A
   leading write is likewise a store that is not of zero, and a leading test one outcome of a test
   of a tag.
 */
#ifndef ADA_CORE_FLOW_VERDICTS_FALLTHROUGH_H
#define ADA_CORE_FLOW_VERDICTS_FALLTHROUGH_H

#include "core/flow/engine/analysis.h"
#include "core/flow/verdicts/verdict.h"

/* These four are hooks of a checker. */
void ada_start_leading_reads(ada_analysis *analysis);
void ada_end_leading_reads(ada_analysis *analysis, const ada_step *step, const ada_change *change);
void ada_note_leading_write(ada_analysis *analysis, const ada_step *step, const ada_change *change);
void ada_carry_leading_reads(ada_analysis *analysis, const ada_edge *edge);

void ada_note_leading_read(ada_analysis *analysis, const ada_claim *claim, ada_location location);

/* Dead by a read, a write or by a leading test, or undecided. */
ada_verdict ada_judge_by_leading_reads(ada_analysis *analysis, const ada_claim *claim);

#endif
