/* What a condition says of the quantities in it. */
#ifndef ADA_CORE_FLOW_STATE_CONDITIONS_H
#define ADA_CORE_FLOW_STATE_CONDITIONS_H

#include "core/flow/state/ranges.h"

/* Each returns false if it cannot hold. The first learns that QUANTITY is one of VALUES. */
bool ada_assume(ada_facts *facts, ada_quantity *quantity, ada_choices values,
                ada_location location);
bool ada_assume_bounds(ada_facts *facts, ada_bounds bounds);

#endif
