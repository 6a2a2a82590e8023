/* What is known where two paths meet. A cell whose content differs gets a selection, which
   remembers what else held on each path: a later test of a flag or a result brings that back. */
#ifndef ADA_CORE_FLOW_STATE_JOIN_H
#define ADA_CORE_FLOW_STATE_JOIN_H

#include "core/flow/state/facts.h"

/* Each keeps what also holds in OTHER. The second is for facts that differ only in their bounds. */
void ada_join_facts(ada_numbers *numbers, ada_member_set tags, ada_facts *facts,
                    const ada_facts *other);
void ada_join_bounds(ada_facts *facts, const ada_facts *other);

#endif
