#include "core/operations/wire.h"

/* The window of a callback stream, as in <ada/streams.h>. No segment may be longer. */
enum { WINDOW_BYTES = 4096, LONGEST_ITEM = WINDOW_BYTES / 2, QUAD_BYTES = 16 };

static ada_expr *stream_member(const ada_wire *wire, const char *name) {
  return ada_load_at(ada_pointer_mode(), wire->stream, ada_host.stream_offset(name));
}

/* As an integer, since the pointer may be null. */
static ada_expr *after(ada_expr *pointer, uint64_t size) {
  return ada_binary(ADA_OP_ADD, ada_cast(ada_size_mode(), pointer), ada_size(size));
}

static ada_expr *lacks_room(const ada_wire *wire, uint64_t size) {
  ada_expr *next = wire->is_direct ? wire->cursor : stream_member(wire, "__next");
  ada_expr *end = wire->is_direct ? wire->end : stream_member(wire, "__end");
  return ada_binary(ADA_OP_LESS, ada_cast(ada_size_mode(), end), after(next, size));
}

void ada_wire_open(ada_wire *wire) {
  ada_routine *routine = wire->walk.routine;
  wire->cursor = ada_new_variable(routine, ada_pointer_mode());
  if (!wire->is_direct)
    return;
  ada_assign(wire->walk.block, wire->cursor, stream_member(wire, "__next"));
  wire->end = ada_let(routine, wire->walk.block,
                      stream_member(wire, wire->format == ADA_WIRE_EITHER ? "__limit" : "__end"));
  wire->length = ada_new_variable(routine, ada_size_mode());
  if (wire->format != ADA_WIRE_EITHER)
    return;
  ada_expr *is_xdr =
      ada_load_at(ada_unsigned_mode(1), wire->stream, ada_host.stream_offset("__is_xdr"));
  wire->reversing =
      ada_let(routine, wire->walk.block,
              ada_binary(ADA_OP_SUBTRACT,
                         ada_number(ada_integer_mode(ada_host.word_bytes, true), 0), is_xdr));
}

void ada_wire_pass_on(ada_wire *wire, ada_expr *status) {
  status = ada_let(wire->walk.routine, wire->walk.block, status);
  ada_return(ada_if_rarely(wire->walk.block, ada_is_nonzero(status)), status);
}

static void check_bounds(ada_wire *wire) {
  if (wire->offset <= wire->available)
    return;
  ada_block *outer = wire->walk.block;
  ada_expr *needed = ada_size(wire->offset);
  wire->walk.block = ada_if_rarely(outer, lacks_room(wire, wire->offset));
  if (wire->is_direct)
    ada_return(wire->walk.block, ada_number(ada_int_mode(), -(int64_t)wire->offset));
  else
    ada_wire_pass_on(wire, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_stream_more"),
                                    wire->stream, needed, ada_truth(wire->is_writing)));
  wire->walk.block = outer;
  wire->available = wire->offset;
}

static void make_stores(ada_wire *wire) {
  ada_copy_runs(&wire->walk.runs, wire->walk.routine, &wire->stores);
  ada_splice(wire->walk.block, &wire->stores);
}

void ada_wire_flush(ada_wire *wire) {
  ada_block *block = wire->walk.block;
  if (wire->is_direct) {
    /* What is written does not decide which variant follows, so one check can serve for both. */
    if (!wire->is_writing)
      check_bounds(wire);
    ada_splice(block, &wire->checks);
    return;
  }
  check_bounds(wire);
  if (wire->offset) {
    ada_assign(block, wire->cursor, stream_member(wire, "__next"));
    ada_assign(block, stream_member(wire, "__next"), ada_advance(wire->cursor, wire->offset));
  }
  ada_splice(block, &wire->checks);
  make_stores(wire);
  wire->offset = wire->available = 0;
}

/* The end of a component list in a direct routine: nothing can fail after this. */
static void commit(ada_wire *wire) {
  if (!wire->is_committed) {
    check_bounds(wire);
    ada_splice(wire->walk.block, &wire->checks);
    ada_assign(wire->walk.block, wire->length, after(wire->cursor, wire->offset));
  }
  make_stores(wire);
}

void ada_wire_variant(ada_wire *wire, const ada_frame *frame, const ada_component_list *list) {
  if (!wire->is_direct) {
    ada_walk_list(&wire->walk, frame, list);
    return;
  }
  ada_wire inner = *wire;
  inner.stores = (ada_block){0};
  inner.walk.runs = (ada_runs){0};
  inner.is_committed = false;
  inner.needs_steps |= list->parts.count > 1;
  ada_walk_list(&inner.walk, frame, list);
  commit(&inner);
  wire->needs_steps = inner.needs_steps;
  wire->is_committed = true;
}

void ada_wire_close(ada_wire *wire) {
  if (wire->is_direct) {
    commit(wire);
    ada_assign(wire->walk.block, stream_member(wire, "__next"), wire->length);
  } else {
    ada_wire_flush(wire);
  }
  ada_return(wire->walk.block, ada_status(ADA_STATUS_OK));
}

void ada_wire_step(ada_wire *wire) {
  wire->needs_steps |= wire->is_direct;
  ada_wire_flush(wire);
}

void ada_wire_require(ada_wire *wire, ada_expr *condition) {
  ada_return(ada_if_rarely(&wire->checks, ada_unary(ADA_OP_NOT, condition)),
             ada_status(ADA_STATUS_CONSTRAINT_ERROR));
}

static ada_slot take_bytes(ada_wire *wire, const ada_subtype *subtype, uint64_t size) {
  if (wire->offset + size > WINDOW_BYTES || wire->is_committed)
    ada_wire_step(wire);
  ada_slot slot = ada_slot_at(subtype, wire->cursor);
  slot.bit_offset = 8 * wire->offset;
  wire->offset += size;
  return slot;
}

ada_slot ada_wire_take(ada_wire *wire, const ada_subtype *subtype) {
  ada_slot slot = take_bytes(wire, subtype, subtype->type->size);
  slot.is_reversed = wire->format == ADA_WIRE_XDR && !ada_host.is_big_endian;
  slot.reversing = wire->reversing;
  return slot;
}

ada_expr *ada_wire_truth(ada_wire *wire, ada_expr *value) {
  ada_slot bytes = take_bytes(wire, ada_host.unsigned_subtype(), 1);
  ada_expr *byte = ada_load_at(ada_unsigned_mode(1), bytes.base, bytes.bit_offset / 8);
  if (wire->is_writing) {
    ada_assign(&wire->stores, byte, value);
  } else {
    byte = ada_let(wire->walk.routine, &wire->checks, byte);
    ada_wire_require(wire, ada_binary(ADA_OP_AT_MOST, byte, ada_number(byte->mode, 1)));
    value = ada_is_nonzero(byte);
  }
  ada_wire_step(wire);
  return value;
}

static void move(ada_wire *wire, ada_slot object, ada_slot bytes) {
  ada_move(&wire->walk.runs, &wire->stores, wire->is_writing ? bytes : object,
           wire->is_writing ? object : bytes);
}

/* The x87 format has padding in memory, and is an IEEE quad in XDR. */
static void move_extended_float(ada_wire *wire, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  bool is_xdr = wire->format == ADA_WIRE_XDR;
  ada_slot bytes = take_bytes(wire, slot.subtype, is_xdr ? QUAD_BYTES : type->size);
  if (is_xdr) {
    const char *name = wire->is_writing ? "__ada_extended_to_quad" : "__ada_extended_from_quad";
    ada_perform(&wire->stores, ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_SUPPORT, name),
                                        ada_slot_address(slot), ada_slot_address(bytes)));
    return;
  }
  move(wire, slot, bytes);
  uint64_t used = type->precision / 8;
  if (wire->is_writing)
    ada_zero_bytes(wire->walk.routine, &wire->stores, ada_advance(ada_slot_address(bytes), used),
                   type->size - used);
}

void ada_wire_scalar(ada_wire *wire, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  wire->needs_steps |= wire->reversing && type->kind == ADA_FLOAT && type->size > sizeof(uint64_t);
  if (type->kind == ADA_FLOAT && type->traits & ADA_HAS_GAPS) {
    move_extended_float(wire, slot);
    return;
  }
  ada_slot bytes = ada_wire_take(wire, slot.subtype);
  if (!wire->is_writing && ada_is_discrete(type)) {
    ada_choices values = ada_values_of(slot.subtype);
    if (slot.bit_size < bytes.bit_size)
      values = ada_choices_intersect(values, ada_slot_capacity(slot));
    ada_wire_require(wire, ada_is_valid(ada_load(bytes), slot.subtype, values));
  }
  move(wire, slot, bytes);
}

void ada_wire_block(ada_wire *wire, ada_slot slot) {
  uint64_t size = slot.subtype->type->size;
  if (size <= LONGEST_ITEM && !slot.length) {
    move(wire, slot, take_bytes(wire, slot.subtype, size));
    return;
  }
  ada_wire_step(wire);
  ada_block *outer = wire->walk.block;
  wire->walk.block = ada_if(outer, ada_is_nonzero(ada_live_size(slot)));
  ada_wire_pass_on(wire, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_stream_block"),
                                  wire->stream, ada_slot_address(slot), ada_live_size(slot),
                                  ada_truth(wire->is_writing)));
  wire->walk.block = outer;
}
