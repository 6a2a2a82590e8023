/* `observe=run`: the call by which a running program shows the candidates at a read. The function
   is weak, so the program also links without tools/observer.c. */
#ifndef ADA_CORE_INFERENCE_PROBES_H
#define ADA_CORE_INFERENCE_PROBES_H

#include "core/code/plan.h"
#include "core/inference/subjects.h"

/* Null if the subject has no candidate to show. */
ada_expr *ada_plan_probe(const ada_subject *subject, ada_guard guard, const ada_name *name,
                         ada_location location);

#endif
