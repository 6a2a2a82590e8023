#include "core/operations/stream_pointers.h"

#include "core/operations/referents.h"

static ada_expr *swaps(const ada_wire *wire) {
  return ada_truth(wire->format == ADA_WIRE_XDR && !ada_host.is_big_endian);
}

static void write_pointer(ada_wire *wire, ada_slot pointer) {
  ada_walk *walk = &wire->walk;
  ada_referent referent = ada_referent_at(walk, pointer);
  if (pointer.follow->kind != ADA_FOLLOW_COUNTED)
    ada_wire_truth(wire, referent.exists);
  if (pointer.follow->kind != ADA_FOLLOW_STRING) {
    ada_walk_referent(walk, pointer, referent);
    return;
  }
  ada_entry entry = ada_enter_referent(walk, pointer, referent);
  ada_wire_pass_on(wire,
                   ADA_SUPPORT_CALL(ada_int_mode(), "__ada_stream_write_text", wire->stream,
                                    referent.address, ada_text_length(referent), swaps(wire)));
  ada_leave_referent(walk, entry);
}

/* The count has been read, like any other component. */
static ada_expr *read_length(ada_wire *wire, ada_slot pointer) {
  ada_walk *walk = &wire->walk;
  ada_wire_step(wire);
  ada_expr *count = ada_count_at(walk, pointer);
  ada_block *invalid = ada_if_rarely(
      walk->block, ada_unary(ADA_OP_NOT, ada_is_member(count, ada_counts_of(pointer.follow))));
  ada_refuse(walk->routine,
             ada_if(invalid, ada_binary(ADA_OP_LESS, count, ada_number(count->mode, 0))));
  ada_return(invalid, ada_status(ADA_STATUS_STORAGE_ERROR));
  return ada_let(walk->routine, walk->block, ada_cast(ada_size_mode(), count));
}

/* Whether each value of TYPE, as a component, takes a byte or more. In doubt it does not. */
static bool takes_bytes(const ada_type *type) {
  if (type->kind == ADA_ARRAY)
    return type->length && takes_bytes(type->element->type);
  if (!ada_is_record(type) || type->traits & ADA_HAS_STREAM_OVERRIDE)
    return !ada_is_record(type);
  ADA_EACH (i, type->list.components) {
    const ada_field *field = type->list.components.items[i];
    if (field->type->kind <= ADA_POINTER && !(field->follow && field->follow->count))
      return true;
  }
  return type->has_defaults;
}

/* A buffer for each string would add up, on the stack of a routine that recurses. */
static void read_text(ada_wire *wire, ada_slot pointer, ada_expr *length) {
  ada_walk *walk = &wire->walk;
  bool is_plain = !ada_is_shared_slot(pointer) && !pointer.is_reversed;
  ada_expr *result =
      is_plain ? ada_slot_address(pointer)
               : ada_new_buffer(walk->routine, ada_host.pointer_bytes, ada_host.pointer_bytes);
  ada_wire_pass_on(wire, ADA_SUPPORT_CALL(ada_int_mode(), "__ada_stream_read_text", wire->stream,
                                          result, ada_truth(length != NULL),
                                          length ? length : ada_size(0), swaps(wire)));
  if (!is_plain)
    ada_store_shared(walk->routine, walk->block, pointer,
                     ada_load_at(ada_pointer_mode(), result, 0));
}

static void read_referent(ada_wire *wire, ada_slot pointer, ada_expr *length) {
  const ada_type *target = ada_target_of(pointer.follow)->type;
  /* Even elements of no size cost time. */
  ada_expr *size = target->size || !length ? ada_referent_size(pointer.follow, length) : length;
  ada_wire_pass_on(wire, ADA_SUPPORT_CALL(ada_int_mode(), "__ada_stream_afford", wire->stream, size,
                                          length && takes_bytes(target) ? length : ada_size(0)));
  ada_walk_value(&wire->walk, (ada_pair){ada_make_referent(&wire->walk, pointer, length), {0}});
}

/* The pointer is null so far. */
static void read_pointer(ada_wire *wire, ada_slot pointer) {
  ada_walk *walk = &wire->walk;
  ada_follow_kind kind = pointer.follow->kind;
  ada_expr *exists = kind == ADA_FOLLOW_COUNTED ? NULL : ada_wire_truth(wire, NULL);
  ada_expr *length = pointer.count ? read_length(wire, pointer) : NULL;
  if (exists && length)
    ada_require(walk,
                ada_binary(ADA_OP_OR_ELSE, exists, ada_unary(ADA_OP_NOT, ada_is_nonzero(length))));
  ada_entry entry = ada_enter_referent(
      walk, pointer, (ada_referent){NULL, length, exists ? exists : ada_is_nonzero(length)});
  (kind == ADA_FOLLOW_STRING ? read_text : read_referent)(wire, pointer, length);
  ada_leave_referent(walk, entry);
}

void ada_stream_pointer(ada_walk *walk, ada_pair pair) {
  ada_wire *wire = (ada_wire *)walk;
  (wire->is_writing ? write_pointer : read_pointer)(wire, pair.self);
}

/* A read may use the discriminants that its target has. */
static void clear_components(ada_routine *routine, ada_slot target, ada_expr *saved,
                             ada_expr *size) {
  const ada_type *type = target.subtype->type;
  ada_perform(&routine->body, ADA_SUPPORT_CALL(ada_void_mode(), "__ada_clear", target.base, size));
  for (size_t i = 0; ada_is_checked(type) && i < type->discriminants.count; i++) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    ada_store(&routine->body, ada_discriminant_slot(target, discriminant),
              ada_load(ada_discriminant_slot(ada_slot_at(target.subtype, saved), discriminant)));
  }
}

ada_expr *ada_call_allocating_read(ada_routine *caller, ada_routine *read, ada_exprs arguments,
                                   ada_slot target, ada_expr *saved, ada_expr *size) {
  ada_block *body = &caller->body;
  ada_expr *stream = arguments.items[0];
  clear_components(caller, target, saved, size);
  ada_expr *allowance = ada_let(
      caller, body, ADA_SUPPORT_CALL(ada_pointer_mode(), "__ada_stream_open_allowance", stream));
  ada_expr *status =
      ada_let(caller, body, ada_call_routine(caller, read, arguments, (ada_exprs){0}));
  ada_assign(body, ada_load_at(ada_pointer_mode(), stream, ada_host.stream_offset("__allowance")),
             allowance);
  ada_plan_discard(caller, ada_if_rarely(body, ada_is_nonzero(status)), target);
  return status;
}
