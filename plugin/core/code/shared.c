#include "core/code/shared.h"

#include <inttypes.h>

enum { SEQUENTIALLY_CONSISTENT = 5, WIDEST_INLINE_ATOMIC = 8 };

bool ada_is_shared_slot(ada_slot slot) {
  return slot.base && (slot.is_volatile || slot.is_atomic);
}

static uint64_t bytes_of(ada_slot slot) {
  return (slot.bit_offset % 8 + slot.bit_size + 7) / 8;
}

static void transfer_atomic(ada_block *block, ada_slot slot, ada_expr *copy, bool is_storing) {
  uint64_t size = bytes_of(slot);
  const char *name = is_storing ? "atomic_store" : "atomic_load";
  ada_expr *order = ada_number(ada_int_mode(), SEQUENTIALLY_CONSISTENT);
  ada_expr *address = ada_slot_address(slot);
  if (size > WIDEST_INLINE_ATOMIC || size & (size - 1)) {
    ada_perform(block, ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_BUILTIN, name), ada_size(size),
                                address, copy, order));
    return;
  }
  ada_expr *function = ada_symbol(ADA_OP_BUILTIN, ada_format("%s_%" PRIu64, name, size));
  ada_expr *bits = ada_load_at(ada_unsigned_mode(size), copy, 0);
  if (is_storing)
    ada_perform(block, ADA_CALL(ada_void_mode(), function, address, bits, order));
  else
    ada_assign(block, bits, ADA_CALL(bits->mode, function, address, order));
}

static void transfer(ada_routine *routine, ada_block *block, ada_slot slot, ada_expr *copy,
                     bool is_storing) {
  routine->flags |= ADA_ROUTINE_SHARES;
  if (slot.is_atomic) {
    transfer_atomic(block, slot, copy, is_storing);
    return;
  }
  for (uint64_t done = 0, bytes = ada_host.word_bytes; done < bytes_of(slot); done += bytes) {
    while (done + bytes > bytes_of(slot))
      bytes /= 2;
    ada_expr *there = ada_load_at(ada_unsigned_mode(bytes), slot.base, slot.bit_offset / 8 + done);
    ada_expr *here = ada_load_at(there->mode, copy, done);
    there->is_volatile = true;
    ada_assign(block, is_storing ? there : here, is_storing ? here : there);
  }
}

static ada_slot new_copy(ada_routine *routine, ada_slot slot) {
  slot.base = ada_new_buffer(routine, bytes_of(slot), slot.subtype->type->alignment);
  slot.bit_offset %= 8;
  slot.is_volatile = slot.is_atomic = slot.is_misaligned = false;
  return slot;
}

ada_slot ada_snapshot(ada_routine *routine, ada_block *block, ada_slot slot) {
  if (!ada_is_shared_slot(slot))
    return slot;
  ada_slot copy = new_copy(routine, slot);
  transfer(routine, block, slot, copy.base, false);
  return copy;
}

/* Only a scalar of whole bytes is sure to be filled. */
ada_slot ada_draft(ada_routine *routine, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  bool is_filled = !ada_is_record(type) && !(type->traits & ADA_HAS_GAPS) &&
                   slot.bit_offset % 8 == 0 && slot.bit_size == 8 * type->size;
  return ada_is_shared_slot(slot) && is_filled ? new_copy(routine, slot)
                                               : ada_snapshot(routine, block, slot);
}

void ada_publish(ada_routine *routine, ada_block *block, ada_slot slot, ada_slot draft) {
  if (ada_is_shared_slot(slot))
    transfer(routine, block, slot, draft.base, true);
}

void ada_store_shared(ada_routine *routine, ada_block *block, ada_slot slot, ada_expr *value) {
  ada_slot draft = ada_draft(routine, block, slot);
  ada_store(block, draft, value);
  ada_publish(routine, block, slot, draft);
}
