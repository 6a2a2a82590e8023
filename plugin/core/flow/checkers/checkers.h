/* The table of checkers, and which of them the options ask for. */
#ifndef ADA_CORE_FLOW_CHECKERS_CHECKERS_H
#define ADA_CORE_FLOW_CHECKERS_CHECKERS_H

#include "core/flow/engine/analysis.h"

/* A row of core/base/warnings.def names each of these. */
#define ADA_DEFINE_WARNING(constant, name, is_on, checker) extern const ada_checker checker;
#include "core/base/warnings.def"
#undef ADA_DEFINE_WARNING

/* Decides which reads need a run-time check. */
extern const ada_checker ada_elision_checker;

/* For `record`: one counts the accesses that are judged, and one gathers evidence for inference. */
extern const ada_checker ada_census_checker, ada_evidence_checker;

/* `dump=flow`. It joins any run. */
extern const ada_checker ada_trace_checker;

typedef ADA_VECTOR(ada_run) ada_runs;

/* One for each memory model that a warning in force needs, and one for `observe`. */
ada_runs ada_runs_for(ada_focus focus, ada_member_set tags);
ada_run ada_run_for_checks(ada_member_set tags);

#endif
