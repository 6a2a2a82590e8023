/* What the operations share when they measure, make and release what a pointer designates. */
#ifndef ADA_CORE_OPERATIONS_REFERENTS_H
#define ADA_CORE_OPERATIONS_REFERENTS_H

#include "core/operations/routines.h"

/* Of a string that exists. */
ada_expr *ada_text_length(ada_referent text);

/* A variable with the result of ALLOCATION. The routine returns Storage_Error if that is null. */
ada_expr *ada_let_allocated(ada_routine *routine, ada_block *block, ada_expr *allocation);
ada_expr *ada_allocation(ada_expr *size);
void ada_release(ada_block *block, ada_expr *address);

/* Gives POINTER a new referent, and returns that. Until it has been filled, ada_plan_discard can
   tell what it owns. LENGTH is null unless it is counted. */
ada_slot ada_make_referent(ada_walk *walk, ada_slot pointer, ada_expr *length);

#endif
