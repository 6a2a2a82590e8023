#include "core/code/follow.h"

static bool is_plain(ada_slot slot) {
  return ada_is_record(slot.subtype->type) && !slot.constraint.count && !slot.is_volatile &&
         !slot.is_misaligned;
}

static const ada_chain *chain_for(const ada_follower *follower, ada_slot slot) {
  return is_plain(slot) && !follower->is_shallow ? ada_chain_of(slot.subtype->type) : NULL;
}

static ada_expr *place_in(const ada_chain *chain, const ada_type *type) {
  size_t place = 0;
  while (chain->items[place] != type)
    place++;
  return ada_size(place);
}

static ada_expr *new_zero(ada_routine *routine, ada_mode mode) {
  ada_expr *variable = ada_new_variable(routine, mode);
  ada_assign(&routine->body, variable, ada_number(mode, 0));
  return variable;
}

static void visit_chain(ada_descent *descent, ada_walk start) {
  ada_routine *routine = start.routine;
  const ada_chain *chain = descent->chain;
  descent->mark = new_zero(routine, ada_pointer_mode());
  descent->links = new_zero(routine, ada_size_mode());
  descent->carried = new_zero(routine, ada_size_mode());
  descent->goes_on = ada_new_variable(routine, ada_bool_mode());
  ada_block *loop = start.block = ada_while(&routine->body, ada_truth(true));
  ada_assign(start.block, descent->goes_on, ada_truth(false));
  ada_statement *dispatch = descent->which ? ada_switch(start.block, descent->which) : NULL;
  ADA_EACH (i, *chain) {
    ada_value place = ada_value_of_unsigned(i);
    if (dispatch)
      start.block = i ? ada_add_case(dispatch, ada_choices_range(place, place)) : &dispatch->body;
    const ada_subtype *subtype = ada_base_subtype(chain->items[i]);
    ada_pair pair = {ada_slot_at(subtype, descent->object), {0}};
    if (descent->follower->has_twin)
      pair.twin = ada_slot_at(subtype, descent->other);
    descent->follower->visit(start, pair);
  }
  ada_block *end = ada_if(loop, ada_unary(ADA_OP_NOT, descent->goes_on));
  if (descent->follower->finish)
    descent->follower->finish(descent, end);
  ada_return(end, ada_number(routine->result, 0));
}

/* A caller may be planned before its callee is complete, so the flags come from the traits. */
static unsigned flags_of(const ada_follower *follower, ada_slot slot) {
  const unsigned impure = ADA_HAS_EQUAL_OVERRIDE | ADA_HAS_SHARED;
  const ada_type *type = slot.subtype->type;
  return (follower->is_pure && !(ada_reached_traits(type) & impure) ? ADA_ROUTINE_PURE : 0) |
         (ada_is_recursive(type) ? ADA_ROUTINE_OUT_OF_LINE : 0);
}

static ada_routine *new_follower(ada_key key, const ada_follower *follower, ada_pair pair) {
  ada_routine *routine =
      ada_new_routine_for(key, follower->name, pair.self.subtype->type, ada_int_mode());
  routine->flags = flags_of(follower, pair.self);
  ada_descent descent = {.follower = follower, .chain = chain_for(follower, pair.self)};
  ada_walk start = {.routine = routine, .block = &routine->body, .descent = &descent};
  pair.self = ada_slot_parameter(routine, pair.self);
  descent.object = pair.self.base;
  if (follower->has_twin)
    pair.twin = ada_slot_parameter(routine, pair.twin);
  descent.other =
      follower->has_state ? ada_new_parameter(routine, ada_pointer_mode()) : pair.twin.base;
  if (!follower->is_trusting && ada_reaches_recursion(pair.self.subtype->type))
    start.depth = ada_new_parameter(routine, ada_size_mode());
  if (descent.chain && descent.chain->count > 1)
    descent.which = ada_new_parameter(routine, ada_size_mode());
  pair.self.constraint = pair.twin.constraint = ada_constraint_parameters(routine, pair.self);
  if (descent.chain)
    visit_chain(&descent, start);
  else
    follower->visit(start, pair);
  ada_return(&routine->body, ada_number(routine->result, 0));
  return routine;
}

static ada_expr *call_at_depth(ada_routine *caller, const ada_follower *follower, ada_pair pair,
                               ada_expr *state, ada_expr *depth) {
  const ada_type *type = pair.self.subtype->type;
  pair.self.is_link = pair.twin.is_link = false;
  pair.self.is_misaligned = pair.twin.is_misaligned |= pair.self.is_misaligned;
  pair.self.is_volatile = pair.twin.is_volatile |= pair.self.is_volatile;
  const ada_chain *chain = chain_for(follower, pair.self);
  ada_key key = ADA_KEY("follower", ADA_TEXT_PART(follower->name), follower->variant);
  key = chain ? ADA_EXTENDED_KEY(key, ADA_PART(chain)) : ada_routine_key(key, pair.self);
  ada_routine *routine = ada_find_routine(key);
  ada_exprs arguments = ADA_LIST(ada_slot_address(pair.self));
  if (follower->has_twin || follower->has_state)
    ADA_PUSH(arguments, follower->has_twin ? ada_slot_address(pair.twin) : state);
  if (!follower->is_trusting && ada_reaches_recursion(type))
    ADA_PUSH(arguments, depth);
  if (chain && chain->count > 1)
    ADA_PUSH(arguments, place_in(chain, type));
  return ada_call_routine(caller, routine ? routine : new_follower(key, follower, pair), arguments,
                          pair.self.constraint);
}

ada_expr *ada_call_follower(ada_routine *caller, const ada_follower *follower, ada_pair pair,
                            ada_expr *state) {
  return call_at_depth(caller, follower, pair, state, ada_size(0));
}

bool ada_loops_at(const ada_walk *walk, ada_slot slot) {
  return slot.is_link && walk->descent && walk->descent->chain;
}

void ada_descend(ada_walk *walk, const ada_follower *follower, ada_pair pair, ada_expr *state) {
  const ada_descent *descent = walk->descent;
  ada_flush(walk);
  if (!ada_loops_at(walk, pair.self)) {
    ada_expr *status = ada_let(walk->routine, walk->block,
                               call_at_depth(walk->routine, follower, pair, state, walk->depth));
    if (!follower->is_trusting)
      ada_return(ada_if(walk->block, ada_is_nonzero(status)), status);
    return;
  }
  ada_assign(walk->block, descent->object, ada_slot_address(pair.self));
  if (follower->has_twin)
    ada_assign(walk->block, descent->other, ada_slot_address(pair.twin));
  if (descent->which)
    ada_assign(walk->block, descent->which, place_in(descent->chain, pair.self.subtype->type));
  ada_assign(walk->block, descent->goes_on, ada_truth(true));
}

static ada_expr *load_once(ada_walk *walk, ada_slot slot) {
  return ada_load(ada_snapshot(walk->routine, walk->block, slot));
}

ada_expr *ada_count_at(ada_walk *walk, ada_slot pointer) {
  return ada_let(walk->routine, walk->block, load_once(walk, *pointer.count));
}

ada_choices ada_counts_of(const ada_follow *follow) {
  uint64_t element = ada_target_of(follow)->type->size;
  uint64_t most_bytes = (UINT64_C(1) << (8 * ada_host.pointer_bytes - 1)) - 2;
  return ada_choices_range(ada_value_of(0),
                           ada_value_of_unsigned(most_bytes / (element ? element : 1)));
}

ada_expr *ada_referent_size(const ada_follow *follow, ada_expr *length) {
  ada_expr *size = ada_size(ada_target_of(follow)->type->size);
  return length ? ada_binary(ADA_OP_MULTIPLY, length, size) : size;
}

ada_referent ada_referent_at(ada_walk *walk, ada_slot pointer) {
  ada_block *outer = walk->block;
  ada_expr *address =
      ada_let(walk->routine, outer, ada_cast(ada_pointer_mode(), load_once(walk, pointer)));
  ada_referent referent = {address, NULL, ada_is_nonzero(address)};
  if (!pointer.count)
    return referent;
  ada_expr *count = ada_count_at(walk, pointer);
  referent.length = ada_let(walk->routine, outer, ada_cast(ada_size_mode(), count));
  ada_expr *is_valid = ada_binary(ADA_OP_AND_THEN, referent.exists,
                                  ada_is_member(count, ada_counts_of(pointer.follow)));
  ada_block *no_elements = ada_if(outer, ada_unary(ADA_OP_NOT, is_valid));
  ada_assign(no_elements, referent.length, ada_size(0));
  if (walk->steps->invalid_length) {
    walk->block = ada_if_rarely(no_elements, ada_is_nonzero(count));
    walk->steps->invalid_length(walk);
    walk->block = outer;
  }
  if (pointer.follow->kind == ADA_FOLLOW_COUNTED)
    referent.exists = ada_is_nonzero(referent.length);
  return referent;
}

/* Brent's method: the mark moves up after 1, 2, 4... links, so on a cycle it is met again. */
static void watch_for_cycle(ada_walk *walk, ada_expr *address) {
  const ada_descent *descent = walk->descent;
  ada_return(ada_if_rarely(walk->block, ada_binary(ADA_OP_EQUAL, address, descent->mark)),
             ada_number(walk->routine->result, ADA_TOO_DEEP));
  ada_expr *before = ada_let(walk->routine, walk->block, descent->links);
  ada_assign(walk->block, descent->links, ada_binary(ADA_OP_ADD, before, ada_size(1)));
  ada_expr *common_bits = ada_binary(ADA_OP_AND, before, descent->links);
  ada_assign(ada_if(walk->block, ada_unary(ADA_OP_NOT, ada_is_nonzero(common_bits))), descent->mark,
             address);
}

ada_entry ada_enter_referent(ada_walk *walk, ada_slot pointer, ada_referent referent) {
  ada_flush(walk);
  ada_entry entry = {walk->block, walk->depth};
  walk->block = ada_if(walk->block, referent.exists);
  if (!pointer.is_link && ada_is_recursive(ada_target_of(pointer.follow)->type))
    ada_deepen(walk);
  else if (ada_loops_at(walk, pointer) && walk->depth && referent.address)
    watch_for_cycle(walk, referent.address);
  return entry;
}

void ada_leave_referent(ada_walk *walk, ada_entry entry) {
  ada_flush(walk);
  walk->block = entry.outer;
  walk->depth = entry.depth;
}

static const ada_subtype *array_of(const ada_subtype *element) {
  ada_type *array = ADA_NEW(ada_type);
  *array = (ada_type){.kind = ADA_ARRAY,
                      .element = element,
                      .is_flexible = true,
                      .alignment = element->type->alignment,
                      .traits = ada_traits_of(element)};
  array->identity = array;
  return ada_base_subtype(array);
}

ada_slot ada_referent_slot(ada_slot pointer, ada_referent referent) {
  const ada_subtype *target = ada_target_of(pointer.follow);
  ada_slot slot = ada_slot_at(referent.length ? array_of(target) : target, referent.address);
  slot.length = referent.length;
  slot.follow = pointer.follow->element;
  slot.is_link = pointer.is_link;
  const ada_constraint *constraint = ada_constraint_of(target);
  for (size_t i = 0; constraint && i < constraint->values.count; i++) {
    const ada_discriminant *discriminant = ada_innermost(target->type)->discriminants.items[i];
    ADA_PUSH(slot.constraint, ada_constant(ada_mode_of(discriminant->subtype->type),
                                           constraint->values.items[i].value));
  }
  return slot;
}

void ada_walk_referent(ada_walk *walk, ada_slot pointer, ada_referent referent) {
  ada_entry entry = ada_enter_referent(walk, pointer, referent);
  ada_walk_value(walk, (ada_pair){ada_referent_slot(pointer, referent), {0}});
  ada_leave_referent(walk, entry);
}
