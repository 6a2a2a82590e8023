/* Runs the analysis over the functions of a unit. */
#ifndef ADA_CORE_FLOW_UNIT_H
#define ADA_CORE_FLOW_UNIT_H

#include "core/flow/ir/graph.h"

/* Whether the options ask for anything that needs it. */
bool ada_wants_flow(ada_focus focus);

/* Sets needs_check on the guards of the steps. TAGS has what discriminants depend on. */
void ada_place_checks(ada_body *body, ada_member_set tags);

/* Makes the findings for the functions of a unit. Those that compute a discriminant come first. */
void ada_analyze_unit(ada_focus focus, ada_bodies bodies, ada_member_set tags);

#endif
