/* The stream attributes (13.13.2): discriminants, components and the user's own functions. */
#include "core/operations/stream_pointers.h"
#include "core/operations/stream_rule.h"

/* A dynamic constraint is passed as an array with this many bytes for each value. */
enum { CONSTRAINT_STRIDE = 16, MOST_SAVED_ON_STACK = 64 * 1024 };

static const char *const names[] = {
    [ADA_WRITE] = "write", [ADA_OUTPUT] = "output", [ADA_READ] = "read", [ADA_INPUT] = "input"};
static const char *const suffixes[] = {"", ".xdr", ".either"};

static ada_routine *stream_routine(ada_override_kind attribute, ada_wire_format format,
                                   ada_slot slot);

static ada_wire *wire_of(ada_walk *walk) {
  return (ada_wire *)walk;
}

static ada_expr *constraint_item(ada_slot slot, ada_expr *array, size_t index) {
  const ada_type *type = ada_innermost(slot.subtype->type);
  return ada_load_at(ada_mode_of(type->discriminants.items[index]->subtype->type), array,
                     index * CONSTRAINT_STRIDE);
}

static ada_expr *pass_constraint(ada_routine *caller, ada_block *block, ada_slot slot) {
  if (!ada_is_dynamic(slot.constraint))
    return ada_number(ada_pointer_mode(), 0);
  ada_expr *array =
      ada_new_buffer(caller, slot.constraint.count * CONSTRAINT_STRIDE, ada_host.word_bytes);
  ADA_EACH (i, slot.constraint)
    ada_assign(block, constraint_item(slot, array, i), slot.constraint.items[i]);
  return array;
}

static ada_exprs receive_constraint(ada_routine *routine, ada_slot slot) {
  ada_expr *array = ada_new_parameter(routine, ada_pointer_mode());
  if (!ada_is_dynamic(slot.constraint))
    return slot.constraint;
  ada_exprs values = {0};
  ADA_EACH (i, slot.constraint)
    ADA_PUSH(values, ada_let(routine, &routine->body, constraint_item(slot, array, i)));
  return values;
}

static bool stream_whole(ada_walk *walk, ada_pair pair) {
  ada_wire *wire = wire_of(walk);
  bool swaps = wire->format != ADA_WIRE_NATIVE && !ada_host.is_big_endian;
  unsigned obstacles = ADA_HAS_GAPS | ADA_HAS_STREAM_OVERRIDE | ADA_HAS_REVERSED_SCALAR |
                       (swaps || pair.self.is_reversed ? ADA_HAS_WIDE_SCALAR : 0) |
                       (wire->is_writing ? 0 : ADA_HAS_INVALID_VALUES);
  if (pair.self.subtype->type->traits & obstacles)
    return false;
  ada_wire_block(wire, pair.self);
  return true;
}

static void stream_scalar(ada_walk *walk, ada_pair pair) {
  ada_wire_scalar(wire_of(walk), pair.self);
}

static void stream_record(ada_walk *walk, ada_pair pair) {
  ada_wire *wire = wire_of(walk);
  ada_wire_step(wire);
  if (wire->is_direct)
    return;
  ada_override_kind attribute = ada_component_attribute(
      wire->is_writing ? ADA_WRITE : ADA_READ, pair.self.subtype->type, pair.self.constraint.count);
  ada_routine *routine = stream_routine(attribute, wire->format, pair.self);
  walk->routine->flags |= routine->flags & (ADA_ROUTINE_MAY_RAISE | ADA_ROUTINE_CALLS_USER);
  ada_expr *constraint = pass_constraint(walk->routine, walk->block, pair.self);
  ada_wire_pass_on(wire, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_stream_call"),
                                  wire->stream, ada_slot_address(pair.self), constraint,
                                  ada_routine_address(routine), ada_truth(wire->is_writing)));
}

static void visit(ada_walk start, ada_pair pair);

/* Its state is the stream. Such routines are stepwise, so none asks to be run again. */
static void stream_holder(ada_walk *walk, ada_pair pair) {
  const ada_wire *wire = wire_of(walk);
  ada_follower follower = {.name =
                               ada_format("%s%s", names[wire->is_writing ? ADA_WRITE : ADA_READ],
                                          suffixes[wire->format]),
                           .variant = 2 * wire->format + wire->is_writing,
                           .has_state = true,
                           .visit = visit};
  ada_descend(walk, &follower, pair, wire->stream);
}

static void flush(ada_walk *walk) {
  ada_wire_flush(wire_of(walk));
}

static void stream_variant(ada_walk *walk, const ada_frame *frame, const ada_component_list *list) {
  ada_wire_variant(wire_of(walk), frame, list);
}

static void before_loop(ada_walk *walk) {
  ada_wire_step(wire_of(walk));
}

static void refuse_discriminant(ada_walk *walk) {
  ada_return(walk->block, ada_status(ADA_STATUS_CONSTRAINT_ERROR));
}

static const ada_steps steps = {.whole = stream_whole,
                                .scalar = stream_scalar,
                                .record = stream_record,
                                .own_routine_traits =
                                    ADA_HAS_DISCRIMINANTS | ADA_HAS_STREAM_OVERRIDE,
                                .pointer = ada_stream_pointer,
                                .holder = stream_holder,
                                .flush = flush,
                                .variant = stream_variant,
                                .before_loop = before_loop,
                                .invalid_length = refuse_discriminant,
                                .invalid = refuse_discriminant};

static bool is_checked_by_switch(const ada_type *type, const ada_discriminant *discriminant) {
  const ada_variant_part *part = type->list.parts.count ? type->list.parts.items[0] : NULL;
  if (!part || part->discriminant != discriminant || discriminant->subtype->type->is_flags)
    return false;
  ADA_EACH (i, part->variants)
    if (part->variants.items[i]->is_others)
      return false;
  return true;
}

static ada_expr *stored_length(ada_routine *routine, ada_block *block, ada_slot slot) {
  ada_slot stored = ada_discriminant_slot(slot, slot.subtype->type->tail->length);
  return ada_let(routine, block, ada_load(ada_snapshot(routine, block, stored)));
}

/* Before VALUE is stored, or an override relies on it. An object has room for the tail it has. */
static void check_lengths(ada_wire *wire, ada_slot slot, const ada_discriminant *discriminant,
                          ada_expr *value) {
  const ada_type *type = slot.subtype->type;
  ADA_EACH (i, type->list.components) {
    const ada_field *field = type->list.components.items[i];
    if (field->length != discriminant)
      continue;
    ada_wire_require(wire, ada_is_member(value, ada_lengths_of(field)));
    if (field != type->tail || wire->is_writing)
      continue;
    ada_expr *room = stored_length(wire->walk.routine, &wire->checks, slot);
    ada_wire_require(wire, ada_is_member(room, ada_lengths_of(field)));
    ada_wire_require(wire, ada_binary(ADA_OP_AT_MOST, ada_cast(ada_size_mode(), value),
                                      ada_cast(ada_size_mode(), room)));
  }
}

/* Moves one discriminant as the rule says, checks it, and returns its value. */
static ada_expr *stream_discriminant(ada_wire *wire, ada_stream_rule rule, ada_slot slot,
                                     const ada_discriminant *discriminant) {
  ada_slot stored = ada_discriminant_slot(slot, discriminant);
  if (wire->is_writing)
    stored = ada_snapshot(wire->walk.routine, wire->walk.block, stored);
  ada_expr *known = slot.constraint.count ? slot.constraint.items[discriminant->index] : NULL;
  ada_slot bytes = rule.moves_discriminants ? ada_wire_take(wire, discriminant->subtype) : stored;
  ada_expr *value = known;
  if (wire->is_writing || rule.moves_discriminants || !known) {
    ada_slot source =
        ada_snapshot(wire->walk.routine, &wire->checks, wire->is_writing ? stored : bytes);
    value = ada_let(wire->walk.routine, &wire->checks, ada_load(source));
    if (known)
      ada_wire_require(wire, ada_binary(ADA_OP_EQUAL, value, known));
  }
  value = known ? known : value;
  if (rule.owner || !is_checked_by_switch(slot.subtype->type, discriminant))
    ada_wire_require(wire, ada_is_valid(value, discriminant->subtype, discriminant->values));
  check_lengths(wire, slot, discriminant, value);
  if (wire->is_writing ? !rule.moves_discriminants : !rule.moves_discriminants && !known)
    return value;
  ada_slot target = wire->is_writing ? bytes : stored;
  /* As a run, it merges with the components beside it. */
  if (!known && !ada_is_shared_slot(stored) && stored.bit_size == bytes.bit_size &&
      stored.bit_offset % 8 == 0 && stored.subtype->type->size == bytes.subtype->type->size)
    ada_move(&wire->walk.runs, &wire->stores, target, wire->is_writing ? stored : bytes);
  else
    ada_store_shared(wire->walk.routine, &wire->stores, target, value);
  return value;
}

static ada_exprs stream_discriminants(ada_wire *wire, ada_stream_rule rule, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  ada_exprs values = {0};
  ADA_EACH (i, type->discriminants)
    ADA_PUSH(values, stream_discriminant(wire, rule, slot, type->discriminants.items[i]));
  /* A per-object constraint needs them before the next bounds check. */
  ADA_EACH (i, type->list.components)
    if (type->list.components.items[i]->type->traits & ADA_HAS_DISCRIMINANTS) {
      ada_wire_flush(wire);
      break;
    }
  return values;
}

static void ask_to_raise(ada_wire *wire) {
  ada_wire_step(wire);
  wire->walk.routine->flags |= ADA_ROUTINE_MAY_RAISE;
  ada_return(wire->walk.block, ada_status(ADA_STATUS_RAISE));
}

static void copy_back(ada_wire *wire, ada_slot slot, ada_slot operand) {
  ada_routine *routine = wire->walk.routine;
  ada_block *block = wire->walk.block;
  if (operand.subtype->type != slot.subtype->type) {
    ada_expr *status = ada_plan_convert(routine, slot, operand);
    ada_wire_require(wire, ada_unary(ADA_OP_NOT, ada_is_nonzero(status)));
  } else if (operand.base != slot.base) {
    ada_copy_bytes(routine, block, ada_slot_address(slot), operand.base, slot.subtype->type->size);
  }
}

static void call_user(ada_wire *wire, ada_stream_rule rule, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  ada_routine *routine = wire->walk.routine;
  if (ada_is_checked(type) && (rule.moves_discriminants || slot.constraint.count))
    slot.constraint = stream_discriminants(wire, rule, slot);
  ada_wire_step(wire);
  ada_slot inherited = ada_slot_at(ada_base_subtype(rule.owner), slot.base);
  inherited.constraint = slot.constraint;
  if (wire->is_writing ? ada_lacks_discriminants_for(slot, rule.owner)
                       : ada_lacks_discriminants_for(inherited, type)) {
    ask_to_raise(wire); /* B.3.3(26) */
    return;
  }
  ada_block *failure = NULL;
  ada_slot operand = ada_as_ancestor(routine, wire->walk.block, slot, rule.owner,
                                     wire->is_writing ? &failure : NULL);
  if (failure)
    ada_return(failure, ada_status(ADA_STATUS_CONSTRAINT_ERROR));
  routine->flags |= ADA_ROUTINE_CALLS_USER;
  ada_wire_pass_on(wire, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_stream_drain"),
                                  wire->stream, ada_truth(wire->is_writing)));
  ada_expr *window =
      ada_let(routine, wire->walk.block,
              ada_load_at(ada_pointer_mode(), wire->stream, ada_host.stream_offset("__start")));
  ada_expr *status =
      ADA_CALL(ada_int_mode(), ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), rule.function),
               wire->stream, ada_slot_address(operand));
  ada_wire_pass_on(wire, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_stream_resume"),
                                  wire->stream, status, window));
  if (wire->is_writing)
    return;
  if (ada_is_checked(rule.owner))
    ada_wire_require(
        wire, ada_discriminants_agree(ada_discriminants_at(routine, wire->walk.block, operand),
                                      slot.constraint));
  copy_back(wire, slot, operand);
}

static void stream_value(ada_wire *wire, ada_override_kind attribute, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  ada_stream_rule rule = ada_stream_rule_for(attribute, type);
  if (!ada_is_record(type)) {
    ada_walk_value(&wire->walk, (ada_pair){slot, {0}});
  } else if (rule.raises) {
    ask_to_raise(wire);
  } else if (rule.owner) {
    call_user(wire, rule, slot);
  } else {
    ada_frame frame = {{slot, {0}}, stream_discriminants(wire, rule, slot)};
    wire->needs_steps |= wire->is_direct && type->list.parts.count > 1;
    ada_walk_list(&wire->walk, &frame, &type->list);
  }
}

static ada_override_kind as_component(ada_override_kind attribute, ada_slot slot) {
  return ada_component_attribute(attribute, slot.subtype->type, slot.constraint.count);
}

static void visit(ada_walk start, ada_pair pair) {
  unsigned variant = start.descent->follower->variant;
  ada_wire wire = {.walk = start,
                   .is_writing = variant % 2,
                   .format = (ada_wire_format)(variant / 2),
                   .stream = start.descent->other};
  wire.walk.steps = &steps;
  wire.walk.is_filling = !wire.is_writing;
  ada_wire_open(&wire);
  stream_value(&wire, as_component(wire.is_writing ? ADA_WRITE : ADA_READ, pair.self), pair.self);
  ada_wire_flush(&wire);
}

static bool has_followed(ada_slot slot) {
  return slot.subtype->type->traits & ADA_HAS_FOLLOWED_POINTER;
}

/* Whether SLOT's routine will come to a followed pointer, and not leave all to the user's function.
 */
static bool follows(ada_override_kind attribute, ada_slot slot) {
  return has_followed(slot) && !ada_stream_rule_for(attribute, slot.subtype->type).owner;
}

static ada_wire plan_routine(ada_key key, ada_override_kind attribute, ada_wire_format format,
                             bool is_direct, ada_slot operand) {
  const char *name = ada_format("%s%s", names[attribute], suffixes[format]);
  ada_routine *routine = ada_new_routine_for(key, name, operand.subtype->type, ada_int_mode());

  ada_wire wire = {.walk = {.steps = &steps,
                            .routine = routine,
                            .block = &routine->body,
                            .is_filling = !ada_is_writing(attribute),
                            .depth = ada_size(0)},
                   .is_writing = ada_is_writing(attribute),
                   .format = format,
                   .is_direct = is_direct,
                   .stream = ada_new_parameter(routine, ada_pointer_mode())};
  ada_slot slot = ada_slot_parameter(routine, operand);
  slot.constraint = receive_constraint(routine, operand);
  ada_wire_open(&wire);
  if (follows(attribute, slot) && attribute == as_component(attribute, slot))
    ada_walk_value(&wire.walk, (ada_pair){slot, {0}});
  else
    stream_value(&wire, attribute, slot);
  ada_wire_close(&wire);
  if (is_direct && !wire.needs_steps)
    routine->flags |= ADA_ROUTINE_ALL_OR_NOTHING;
  return wire;
}

static ada_routine *stream_routine(ada_override_kind attribute, ada_wire_format format,
                                   ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  unsigned traits = follows(attribute, slot) ? ada_reached_traits(type) : type->traits;
  /* Where both formats or both attributes move the same bytes, they share a routine. */
  if (ada_host.is_big_endian && !(traits & ADA_HAS_FLOAT))
    format = ADA_WIRE_NATIVE;
  if (!(type->traits & ADA_HAS_STREAM_OVERRIDE) && (type->has_defaults || !type->is_annotated))
    attribute = ada_is_writing(attribute) ? ADA_WRITE : ADA_READ;
  ada_key key = ada_routine_key(ADA_KEY(names[attribute], format), slot);
  if (!ada_find_routine(key) && has_followed(slot))
    plan_routine(key, attribute, format, false, slot).walk.routine->flags |=
        traits & ADA_HAS_UNCHECKED_UNION ? ADA_ROUTINE_MAY_RAISE : 0;
  if (!ada_find_routine(key) && plan_routine(key, attribute, format, true, slot).needs_steps &&
      format != ADA_WIRE_EITHER)
    plan_routine(key, attribute, format, false, slot);
  return ada_find_routine(key);
}

/* An object with a tail ends where that does. The read refuses one whose length is invalid. */
static ada_expr *size_in_use(ada_routine *routine, ada_slot slot) {
  const ada_field *tail = slot.subtype->type->tail;
  if (!tail)
    return ada_size(slot.subtype->type->size);
  ada_expr *length = stored_length(routine, &routine->body, slot);
  ada_slot array = ada_field_slot(slot, tail);
  array.length = ada_new_variable(routine, ada_size_mode());
  ada_assign(&routine->body, array.length, ada_size(0));
  ada_assign(ada_if(&routine->body, ada_is_member(length, ada_lengths_of(tail))), array.length,
             length);
  return ada_let(routine, &routine->body,
                 ada_binary(ADA_OP_ADD, ada_live_size(array), ada_size(tail->bit_offset / 8)));
}

/* A stepwise read saves its target, and restores it on failure. It works in place, since an
   override may keep the address. Were it inlined, GCC would warn that a fresh target is read. */
static ada_routine *undoable(ada_routine *read, ada_slot target, bool allocates) {
  const ada_type *type = target.subtype->type;
  ada_key key = ADA_KEY("undoable", ADA_PART(read));
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine = ada_new_routine_for(key, "undoable", type, ada_int_mode());
  routine->flags |= ADA_ROUTINE_OUT_OF_LINE;
  ada_block *body = &routine->body;
  ada_expr *stream = ada_new_parameter(routine, ada_pointer_mode());
  target = ada_slot_parameter(routine, target);
  ada_expr *constraint = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *size = size_in_use(routine, target);
  bool is_on_heap = ada_host.is_hosted && (type->tail || type->size > MOST_SAVED_ON_STACK);
  ada_expr *copy =
      is_on_heap || type->tail
          ? ada_let(routine, body,
                    ADA_CALL(ada_pointer_mode(),
                             ada_symbol(ADA_OP_BUILTIN, is_on_heap ? "malloc" : "alloca"), size))
          : ada_new_buffer(routine, type->size, type->alignment);
  if (is_on_heap)
    ada_return(ada_if(body, ada_unary(ADA_OP_NOT, ada_is_nonzero(copy))),
               ada_status(allocates ? ADA_STATUS_STORAGE_ERROR : ADA_STATUS_DEVICE_ERROR));
  ada_copy_some_bytes(routine, body, copy, target.base, size);
  ada_exprs arguments = ADA_LIST(stream, target.base, constraint);
  ada_expr *status =
      allocates
          ? ada_call_allocating_read(routine, read, arguments, target, copy, size)
          : ada_let(routine, body, ada_call_routine(routine, read, arguments, (ada_exprs){0}));
  ada_copy_some_bytes(routine, ada_if_rarely(body, ada_is_nonzero(status)), target.base, copy,
                      size);
  if (is_on_heap)
    ada_perform(body, ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_BUILTIN, "free"), copy));
  ada_return(body, status);
  return routine;
}

static ada_expr *entry_point(ada_routine *caller, ada_override_kind attribute,
                             ada_wire_format format, ada_slot slot) {
  ada_routine *routine = stream_routine(attribute, format, slot);
  caller->flags |= routine->flags & ADA_ROUTINE_MAY_RAISE;
  if (!ada_is_writing(attribute) && !(routine->flags & ADA_ROUTINE_ALL_OR_NOTHING))
    routine = undoable(routine, slot, follows(attribute, slot));
  return ada_routine_address(routine);
}

/* Calls ROUTINE if it is direct, and returns the block for a stream that seemed to have no room. */
static ada_block *attempt(ada_block *block, ada_expr *status, ada_routine *routine,
                          ada_exprs arguments) {
  if (!(routine->flags & ADA_ROUTINE_ALL_OR_NOTHING))
    return block;
  ada_assign(block, status, ada_call_with(ada_int_mode(), ada_routine_address(routine), arguments));
  return ada_if_rarely(block, ada_binary(ADA_OP_LESS, status, ada_status(ADA_STATUS_OK)));
}

ada_expr *ada_plan_stream(ada_routine *caller, ada_block *block, ada_override_kind attribute,
                          ada_expr *stream, ada_slot slot) {
  ada_expr *object = ada_let(caller, block, ada_slot_address(slot));
  ada_expr *constraint = pass_constraint(caller, block, slot);
  ada_expr *status = ada_new_variable(caller, ada_int_mode());
  ada_expr *native = entry_point(caller, attribute, ADA_WIRE_NATIVE, slot);
  block = attempt(block, status, native->routine, ADA_LIST(stream, object, constraint));
  ada_routine *either = ada_host.is_big_endian || has_followed(slot)
                            ? NULL
                            : stream_routine(attribute, ADA_WIRE_EITHER, slot);
  ada_expr *xdr;
  if (either && either->flags & ADA_ROUTINE_ALL_OR_NOTHING) {
    either->flags |= ADA_ROUTINE_OUT_OF_LINE | ADA_ROUTINE_PLAIN;
    block = attempt(block, status, either, ADA_LIST(stream, object, constraint));
    native = xdr = ada_routine_address(either);
  } else {
    xdr = entry_point(caller, attribute, ADA_WIRE_XDR, slot);
  }
  ada_assign(block, status,
             ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_stream_run"), stream,
                      object, constraint, native, xdr, ada_truth(ada_is_writing(attribute))));
  return status;
}
