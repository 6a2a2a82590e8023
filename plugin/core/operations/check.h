/* The discriminant check of 4.1.3, which the option `check` puts before a read of a variant. */
#ifndef ADA_CORE_OPERATIONS_CHECK_H
#define ADA_CORE_OPERATIONS_CHECK_H

#include "core/code/plan.h"

/* A call that raises Constraint_Error unless GUARD's variant is live. NAME is what is read. */
ada_expr *ada_plan_check(ada_guard guard, const ada_name *name, ada_location location);

#endif
