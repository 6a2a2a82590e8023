/* Judges each use of a variant, in the function itself or by a call, for the warnings. */
#ifndef ADA_CORE_FLOW_USES_H
#define ADA_CORE_FLOW_USES_H

#include "core/flow/analysis.h"
#include "core/flow/calls.h"

/* Each comes before the step takes effect. */
void ada_judge_use(ada_analysis *analysis, const ada_step *step, const ada_reach *reach);
void ada_judge_needs(ada_analysis *analysis, ada_invocation *invocation);

#endif
