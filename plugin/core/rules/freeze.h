/* Freezing (13.14): the step from what C says of a type to what Ada says, with every check. */
#ifndef ADA_CORE_RULES_FREEZE_H
#define ADA_CORE_RULES_FREEZE_H

#include "core/model/model.h"

/* The types of its members must be frozen already. */
void ada_freeze(ada_type *type);

#endif
