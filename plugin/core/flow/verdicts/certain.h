/* What the default warnings share. Each reports a use only if it is wrong on every path to it, and
   a callee's only if the call is sure to make it or every call makes it wrong. */
#ifndef ADA_CORE_FLOW_VERDICTS_CERTAIN_H
#define ADA_CORE_FLOW_VERDICTS_CERTAIN_H

#include "core/flow/verdicts/deferred.h"
#include "core/flow/verdicts/uses.h"

typedef ada_verdict ada_verdict_on(ada_evaluator *evaluator, ada_use use);

/* Hands a use to JUDGE, which goes by VERDICT_ON. For a callee's, it first asks whether the call
   gets there. */
bool ada_judge_certainly(ada_analysis *analysis, ada_use use, ada_verdict_on *verdict_on,
                         ada_use_judge *judge);

/* Returns the finding, or null if another call has made it unneeded. */
ada_finding *ada_report_dead(ada_use use, ada_verdict verdict);

/* Withdraws FINDING, which is about a write or an address, if the tag is set later. */
void ada_defer_until_tag(ada_analysis *analysis, ada_use use, ada_verdict verdict,
                         ada_finding *finding);

/* For a use that is not reported. The callers judge one that is undecided. */
void ada_accept(ada_analysis *analysis, ada_use use, ada_verdict verdict);

/* Whether the function has stored a constant in the tag. */
bool ada_is_tag_assigned(ada_analysis *analysis, const ada_claim *claim);

#endif
