/* The variants that a function requires of its callers, and when it requires them. */
#ifndef ADA_CORE_FLOW_VERDICTS_PRECONDITIONS_H
#define ADA_CORE_FLOW_VERDICTS_PRECONDITIONS_H

#include "core/flow/engine/analysis.h"
#include "core/flow/verdicts/findings.h"

/* For CLAIM at this point, with no use yet; null if no caller could judge it. PASSED_ON is the
   precondition of a callee that it comes from, in this function's quantities, or null. */
ada_precondition *ada_precondition_for(ada_analysis *analysis, const ada_claim *claim,
                                       const ada_precondition *passed_on);

/* Has the callers withdraw FINDING if one of them goes on to set the tag. Null if none could. */
ada_precondition *ada_obligation_for(const ada_analysis *analysis, const ada_claim *claim,
                                     ada_finding *finding);

void ada_add_precondition(ada_analysis *analysis, const ada_precondition *precondition);

/* OWN is a callee's. */
ada_precondition *ada_translate_precondition(ada_invocation *invocation,
                                             const ada_precondition *own);

/* Whether the unit shows every call of the function. */
bool ada_knows_callers(const ada_body *body);

/* Says that the access may be right after all. */
void ada_withdraw(ada_deferred_use *use);

/* Withdraws FINDING if another call has had one for the same access. USE may be null. */
void ada_report_once(ada_finding *finding, ada_deferred_use *use);

#endif
