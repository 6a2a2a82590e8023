/* Decides which reads need a run-time check. */
#ifndef ADA_CORE_FLOW_ELISION_H
#define ADA_CORE_FLOW_ELISION_H

#include "core/flow/analysis.h"

/* At first every read does, since the analysis may not reach it. */
void ada_ask_for_checks(const ada_graph *graph);

/* For a step that reads, or shows an address. */
void ada_elide_checks(ada_analysis *analysis, const ada_step *step, const ada_reach *reach);
void ada_settle_checks(const ada_analysis *analysis);

#endif
