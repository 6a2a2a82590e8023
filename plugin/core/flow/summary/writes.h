/* What each function of a unit may write, itself or by its calls. */
#ifndef ADA_CORE_FLOW_SUMMARY_WRITES_H
#define ADA_CORE_FLOW_SUMMARY_WRITES_H

#include "core/flow/ir/graph.h"

/* Fills in the writes of each body. Each comes after its callees, but for recursion. */
void ada_find_writes(ada_bodies bottom_up);

#endif
