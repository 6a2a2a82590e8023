/* ada_copy: a conversion to the same type that also copies what followed pointers designate. It
   fills zeros, so what it has made so far can be freed at any point. */
#include "core/operations/referents.h"

enum { MOST_ON_STACK = 64 * 1024 };

static void visit(ada_walk start, ada_pair pair);

static const ada_follower follower = {.name = "copy", .has_twin = true, .visit = visit};

/* A checked value may be allocated short, so only its live variant is read. */
static bool copy_whole(ada_walk *walk, ada_pair pair) {
  unsigned traits = pair.self.subtype->type->traits;
  if ((traits & ADA_HAS_DISCRIMINANTS && !(traits & ADA_HAS_UNCHECKED_UNION)) ||
      pair.self.is_reversed != pair.twin.is_reversed)
    return false;
  ada_copy_as_bytes(walk, pair);
  return true;
}

static void copy_pointer(ada_walk *walk, ada_pair pair) {
  ada_referent source = ada_referent_at(walk, pair.twin);
  ada_entry entry = ada_enter_referent(walk, pair.twin, source);
  if (pair.self.follow->kind == ADA_FOLLOW_STRING) {
    ada_expr *copy = ADA_SUPPORT_CALL(ada_pointer_mode(), "__ada_copy_text", source.address,
                                      ada_text_length(source));
    ada_store_shared(walk->routine, walk->block, pair.self,
                     ada_let_allocated(walk->routine, walk->block, copy));
  } else {
    ada_slot target = ada_make_referent(walk, pair.self, source.length);
    ada_walk_value(walk, (ada_pair){target, ada_referent_slot(pair.twin, source)});
  }
  ada_leave_referent(walk, entry);
}

/* No constraint is needed: a variant that only it could tell owns nothing. */
static ada_pair unconstrained(ada_pair pair) {
  pair.self.constraint = pair.twin.constraint = (ada_exprs){0};
  return pair;
}

static void copy_holder(ada_walk *walk, ada_pair pair) {
  ada_descend(walk, &follower, unconstrained(pair), NULL);
}

static bool clear_if_followed(ada_walk *walk, const ada_field *field, ada_pair pair) {
  if (ada_holds_followed(field))
    ada_zero_bytes(walk->routine, walk->block, ada_slot_address(pair.self), field->type->size);
  return false;
}

/* Discriminants may be computed from bits that are in no live component. */
static void copy_all_but_pointers(ada_walk walk, ada_pair pair) {
  static const ada_steps clearing = {.component = clear_if_followed};
  const ada_type *type = pair.self.subtype->type;
  walk.steps = &clearing;
  ada_copy_bytes(walk.routine, walk.block, pair.self.base, pair.twin.base, type->size);
  ada_walk_list(&walk,
                &(ada_frame){pair, ada_discriminants_at(walk.routine, walk.block, pair.twin)},
                &type->list);
}

static void visit(ada_walk start, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  ada_walk *walk = ada_begin_conversion(start);
  ada_steps steps = *walk->steps;
  steps.whole = copy_whole;
  steps.pointer = copy_pointer;
  steps.holder = copy_holder;
  walk->steps = &steps;
  if (!(type->traits & ADA_HAS_FOLLOWED_POINTER)) {
    ada_walk_value(walk, pair);
    ada_flush(walk);
    return;
  }
  if (type->is_computed)
    copy_all_but_pointers(start, pair);
  ada_convert_components(walk, pair);
}

/* The copy is made apart, since it may fail and its source may be its target or lie in that. */
static ada_routine *new_copy(ada_key key, ada_slot to, ada_slot from) {
  const ada_type *type = to.subtype->type;
  ada_routine *routine = ada_new_routine_for(key, "copy.whole", type, ada_int_mode());
  ada_block *body = &routine->body;
  bool is_on_heap = type->size > MOST_ON_STACK;
  to = ada_slot_parameter(routine, to);
  from = ada_slot_parameter(routine, from);
  ada_slot draft =
      ada_slot_at(to.subtype, is_on_heap ? ada_let_allocated(routine, body,
                                                             ada_allocation(ada_size(type->size)))
                                         : ada_new_buffer(routine, type->size, type->alignment));
  draft.is_reversed = to.is_reversed;
  ada_zero_bytes(routine, body, draft.base, type->size);
  ada_expr *status =
      ada_let(routine, body,
              ada_call_follower(routine, &follower, unconstrained((ada_pair){draft, from}), NULL));
  ada_plan_discard(routine, ada_if_rarely(body, ada_is_nonzero(status)), draft);
  ada_copy_bytes(routine, ada_if(body, ada_unary(ADA_OP_NOT, ada_is_nonzero(status))), to.base,
                 draft.base, type->size);
  if (is_on_heap)
    ada_release(body, draft.base);
  ada_return(body, status);
  return routine;
}

ada_expr *ada_plan_copy(ada_routine *caller, ada_slot to, ada_slot from) {
  from.constraint = (ada_exprs){0};
  ada_key key = ada_routine_key(ada_named_key("copy"), from);
  ada_routine *routine = ada_find_routine(key);
  return ada_call_routine(caller, routine ? routine : new_copy(key, to, from),
                          ADA_LIST(ada_slot_address(to), ada_slot_address(from)), from.constraint);
}
