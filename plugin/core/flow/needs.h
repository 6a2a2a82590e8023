/* The variants that a function needs of its callers, and when it needs them. */
#ifndef ADA_CORE_FLOW_NEEDS_H
#define ADA_CORE_FLOW_NEEDS_H

#include "core/flow/analysis.h"

/* A need for CLAIM at this point, with no origin yet; null if no caller could judge it. PASSED_ON
   is the need of a callee that it comes from, in this function's quantities, or null. */
ada_need *ada_need_for(ada_analysis *analysis, const ada_claim *claim, const ada_need *passed_on);
void ada_add_need(ada_analysis *analysis, const ada_need *need);

/* Whether the unit shows every call of the function. */
bool ada_knows_callers(const ada_body *body);

/* Says that the access may be right after all. */
void ada_acquit(ada_origin *origin);

/* Withdraws FINDING if another call has had one for the same access. ORIGIN may be null. */
void ada_report_once(ada_finding *finding, ada_origin *origin);

#endif
