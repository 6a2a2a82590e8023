/* What the function does before and after a point. */
#ifndef ADA_CORE_FLOW_HISTORY_H
#define ADA_CORE_FLOW_HISTORY_H

#include "core/flow/analysis.h"

ada_moment ada_now(const ada_analysis *analysis);

/* Whether some path from MOMENT makes a change for which TEST holds. The path goes round a loop
   only if MAY_LOOP. Ask once the function has been visited. When it has been walked too often, the
   answer is yes. */
bool ada_goes_on_to(ada_analysis *analysis, ada_moment moment, bool may_loop,
                    bool (*test)(const ada_change *, const void *), const void *argument);

/* The latest change for which TEST holds, on one path to the present. Null if it is not recent. */
const ada_change *ada_last_change(const ada_analysis *analysis,
                                  bool (*test)(const ada_change *, const void *),
                                  const void *argument);

#endif
