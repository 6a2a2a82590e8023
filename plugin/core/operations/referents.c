#include "core/operations/referents.h"

ada_expr *ada_text_length(ada_referent text) {
  return text.length ? text.length
                     : ADA_SUPPORT_CALL(ada_size_mode(), "__ada_text_length", text.address);
}

ada_expr *ada_let_allocated(ada_routine *routine, ada_block *block, ada_expr *allocation) {
  ada_expr *address = ada_let(routine, block, allocation);
  ada_return(ada_if_rarely(block, ada_unary(ADA_OP_NOT, ada_is_nonzero(address))),
             ada_status(ADA_STATUS_STORAGE_ERROR));
  return address;
}

ada_expr *ada_allocation(ada_expr *size) {
  return ADA_SUPPORT_CALL(ada_pointer_mode(), "__ada_allocate", size);
}

void ada_release(ada_block *block, ada_expr *address) {
  ada_perform(block, ADA_SUPPORT_CALL(ada_void_mode(), "__ada_release", address));
}

ada_slot ada_make_referent(ada_walk *walk, ada_slot pointer, ada_expr *length) {
  const unsigned needs_zeros = ADA_HAS_GAPS | ADA_HAS_FOLLOWED_POINTER | ADA_HAS_STREAM_OVERRIDE;
  const ada_type *target = ada_target_of(pointer.follow)->type;
  /* An allocator may answer a request for nothing with null. */
  ada_expr *size = target->size ? ada_referent_size(pointer.follow, length) : ada_size(1);
  ada_expr *address = ada_let_allocated(walk->routine, walk->block, ada_allocation(size));
  if (length && (target->traits & needs_zeros || pointer.follow->element))
    ada_perform(walk->block, ADA_SUPPORT_CALL(ada_void_mode(), "__ada_clear", address, size));
  else if (target->traits & needs_zeros)
    ada_zero_bytes(walk->routine, walk->block, address, target->size);
  ada_store_shared(walk->routine, walk->block, pointer, address);
  return ada_referent_slot(pointer, (ada_referent){address, length, NULL});
}
