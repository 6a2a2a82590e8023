/* The discriminant checks that the option `check` inserts. Each is a call that raises
   Constraint_Error. */
#ifndef ADA_CORE_OPERATIONS_CHECK_H
#define ADA_CORE_OPERATIONS_CHECK_H

#include "core/code/plan.h"

/* Whether VALUE, of its discriminant, rules out VARIANT. */
ada_expr *ada_is_dead(const ada_variant *variant, ada_expr *value);

/* 4.1.3: GUARD's variant must be live. NAME is what is read. IS_IN_MEMORY says that to take the
   address of the guarded object costs nothing. */
ada_expr *ada_plan_check(ada_guard guard, const ada_name *name, bool is_in_memory,
                         ada_location location);

/* 4.6 and 5.2: VALUE must satisfy the constraint of TARGET, to which it is assigned, passed or
   returned. IS_IN_REACH says whether the code may use the value of a dynamic constraint. */
ada_exprs ada_plan_subtype_checks(const ada_name *target, const ada_name *value,
                                  bool (*is_in_reach)(ada_handle), ada_location location);

/* The same where TARGET is a stored discriminant, as an aggregate is assigned member by member.
   Null if there is nothing to check. */
ada_expr *ada_plan_discriminant_check(const ada_name *target, ada_handle value,
                                      bool (*is_in_reach)(ada_handle), ada_location location);

#endif
