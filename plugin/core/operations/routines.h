/* The operations on slots. Each plans its routine on first use, and returns a call of it for
   CALLER. What the nominal subtypes decide comes before, in operation.c. */
#ifndef ADA_CORE_OPERATIONS_ROUTINES_H
#define ADA_CORE_OPERATIONS_ROUTINES_H

#include "core/operations/raise.h"
#include "core/code/follow.h"

_Static_assert((int)ADA_REFUSED == (int)ADA_STATUS_CONSTRAINT_ERROR &&
                   (int)ADA_TOO_DEEP == (int)ADA_STATUS_STORAGE_ERROR,
               "the traversal returns these statuses");

/* A call of the function NAME of <ada/pointer_support.h> or its like. */
#define ADA_SUPPORT_CALL(result, name, ...) \
  ADA_CALL(result, ada_symbol(ADA_OP_SUPPORT, name), __VA_ARGS__)

/* For a type that holds a followed pointer, the functions whose names end in `_deeply` yield a
   status: ADA_REFUSED in place of false, or ADA_TOO_DEEP. */

/* equal.c. Unchecked discriminants must be known, and known to agree. */
ada_expr *ada_plan_equal(ada_routine *caller, ada_pair pair);

ada_expr *ada_plan_equal_deeply(ada_routine *caller, ada_pair pair);

/* Calls the function that the operands' type has or inherits. */
ada_expr *ada_plan_user_equal(ada_routine *caller, ada_block *block, ada_pair pair);

/* hash.c. Unchecked discriminants must be known. */
ada_expr *ada_plan_hash(ada_routine *caller, ada_block *block, ada_slot slot);
ada_expr *ada_plan_hash_deeply(ada_routine *caller, ada_block *block, ada_slot slot,
                               ada_expr **hash);

/* A type in TYPE that overrides equal and not hash, or null. */
const ada_type *ada_find_unhashable(const ada_type *type);

/* default.c. Fills SLOT. */
void ada_plan_default(ada_routine *caller, ada_block *block, ada_slot slot);

/* put_image.c. Yields a status. *LENGTH becomes what snprintf would return. */
ada_expr *ada_plan_image(ada_routine *caller, ada_block *block, ada_expr *buffer, ada_expr *size,
                         ada_slot slot, ada_expr **length);

/* described.c. A part with its own function for OPERATION passes; ADA_OVERRIDE_COUNT stands for
   none. FOLLOWS says whether what pointers designate is tested too. */
ada_expr *ada_plan_described(ada_routine *caller, ada_slot slot, ada_override_kind operation,
                             bool follows);

/* valid.c */
ada_expr *ada_plan_valid(ada_routine *caller, ada_slot slot);
ada_expr *ada_plan_valid_deeply(ada_routine *caller, ada_slot slot);

/* copy.c. Yields a status, and changes TO only if that is zero. */
ada_expr *ada_plan_copy(ada_routine *caller, ada_slot to, ada_slot from);

/* free.c. Yields a status, and frees nothing unless that is zero. */
ada_expr *ada_plan_free(ada_routine *caller, ada_block *block, ada_slot slot);

/* Frees what a read or a copy had made of SLOT when it failed. The rest of SLOT is zeros. */
void ada_plan_discard(ada_routine *caller, ada_block *block, ada_slot slot);

/* convert.c. Yields a status. FROM's constraint gives the discriminants if it is unchecked. */
ada_expr *ada_plan_convert(ada_routine *caller, ada_slot to, ada_slot from);

/* A walk that fills zeros from their twin, and its work on one record or array. */
ada_walk *ada_begin_conversion(ada_walk start);
void ada_convert_components(ada_walk *walk, ada_pair pair);
void ada_copy_as_bytes(ada_walk *walk, ada_pair pair);

/* SLOT as a value of its ancestor OWNER, which has the override that it inherits. *ON_FAILURE
   becomes the block that must leave if the value does not fit, or null if it always does. For a
   value that is about to be replaced, pass null: it is then cut to fit. */
ada_slot ada_as_ancestor(ada_routine *routine, ada_block *block, ada_slot slot,
                         const ada_type *owner, ada_block **on_failure);
ada_slot ada_as_ancestor_or_raise(ada_routine *routine, ada_block *block, ada_slot slot,
                                  const ada_type *owner);

/* A copy of an array or record that is neither shared nor in the reverse storage order. */
ada_slot ada_private_copy(ada_routine *routine, ada_block *block, ada_slot slot);

/* B.3.3(26): whether that conversion lacks the discriminants it needs. */
bool ada_lacks_discriminants_for(ada_slot slot, const ada_type *target);

/* A variant part that a conversion with unknown discriminants cannot carry over, or null. */
const ada_variant_part *ada_find_unconvertible(const ada_type *to, const ada_type *from,
                                               bool has_discriminants);

/* stream.c. Yields a status. */
ada_expr *ada_plan_stream(ada_routine *caller, ada_block *block, ada_override_kind attribute,
                          ada_expr *stream, ada_slot slot);

#endif
