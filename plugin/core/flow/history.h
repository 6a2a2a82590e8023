/* What the function goes on to do after a point. These are asked once it has been visited. */
#ifndef ADA_CORE_FLOW_HISTORY_H
#define ADA_CORE_FLOW_HISTORY_H

#include "core/flow/analysis.h"

ada_moment ada_now(const ada_analysis *analysis);

/* Whether some path from MOMENT makes a change for which TEST holds. The path goes round a loop
   only if MAY_LOOP. When the function has been walked too often, the answer is yes. */
bool ada_goes_on_to(ada_analysis *analysis, ada_moment moment, bool may_loop,
                    bool (*test)(const ada_change *, const void *), const void *argument);

#endif
