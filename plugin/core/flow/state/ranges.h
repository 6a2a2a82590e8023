/* The values that a quantity can have. */
#ifndef ADA_CORE_FLOW_STATE_RANGES_H
#define ADA_CORE_FLOW_STATE_RANGES_H

#include "core/flow/state/facts.h"

/* Why it has no others. */
typedef struct ada_evidence {
  ada_location location; /* of a test or an assignment, if there is one */
  bool is_masked;        /* only some bits were tested */
} ada_evidence;

/* Those of CANDIDATES that QUANTITY can have, and perhaps more of them. EVIDENCE may be null. */
ada_choices ada_values_among(const ada_facts *facts, const ada_quantity *quantity,
                             ada_choices candidates, ada_evidence *evidence);
ada_choices ada_possible_values(const ada_facts *facts, const ada_quantity *quantity,
                                ada_evidence *evidence);

/* Likewise, but with no look at the paths that joins have merged, which is most of the work. */
ada_choices ada_evident_values(const ada_facts *facts, const ada_quantity *quantity,
                               ada_evidence *evidence);

/* Whether QUANTITY can be one of VALUES, and whether it can be nothing else. */
bool ada_can_be(const ada_facts *facts, const ada_quantity *quantity, ada_choices values);
bool ada_is_certain(const ada_facts *facts, const ada_quantity *quantity, ada_choices values);

/* The side of a selection that the facts decide for, at any depth; else QUANTITY itself. */
ada_quantity *ada_resolved(const ada_facts *facts, ada_quantity *quantity);

ada_choices ada_all_values(const ada_quantity *quantity);
ada_choices ada_only(ada_value value);
ada_choices ada_truth_value(bool value);

/* What a slice takes its bits from; any other quantity is its own. */
const ada_quantity *ada_whole_of(const ada_quantity *quantity);

/* Whether each value of QUANTITY comes from one value of its LEFT. If so, sets OPERANDS to those
   that give VALUES. */
bool ada_invert(const ada_quantity *quantity, ada_choices values, ada_choices *operands);

#endif
