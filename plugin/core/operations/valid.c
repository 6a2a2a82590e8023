/* The Valid attribute (13.9.2), extended to the discriminants and live scalars of a record. */
#include "core/operations/routines.h"

static ada_expr *is_valid_scalar(ada_slot slot) {
  if (!ada_is_discrete(slot.subtype->type) ||
      (!slot.subtype->type->is_flags &&
       ada_choices_within(ada_slot_capacity(slot), ada_values_of(slot.subtype))))
    return ada_truth(true);
  return ada_is_valid(ada_load(slot), slot.subtype, ada_values_of(slot.subtype));
}

static bool skip_whole(ada_walk *walk, ada_pair pair) {
  (void)walk;
  return !(pair.self.subtype->type->traits & (ADA_HAS_INVALID_VALUES | ADA_HAS_DISCRIMINANTS));
}

static void check_scalar(ada_walk *walk, ada_pair pair) {
  ada_require(walk, is_valid_scalar(pair.self));
}

static void check_record(ada_walk *walk, ada_pair pair) {
  ada_require(walk, ada_plan_valid(walk->routine, pair.self));
}

static void refuse_length(ada_walk *walk) {
  ada_refuse(walk->routine, walk->block);
}

static void check_pointer(ada_walk *walk, ada_pair pair) {
  ada_referent referent = ada_referent_at(walk, pair.self);
  if (pair.self.follow->kind != ADA_FOLLOW_STRING)
    ada_walk_referent(walk, pair.self, referent);
}

static void visit(ada_walk walk, ada_pair pair);

static const ada_follower follower = {.name = "valid", .is_pure = true, .visit = visit};

static void check_holder(ada_walk *walk, ada_pair pair) {
  ada_descend(walk, &follower, pair, NULL);
}

static const ada_steps steps = {.whole = skip_whole,
                                .scalar = check_scalar,
                                .record = check_record,
                                .own_routine_traits = ADA_HAS_DISCRIMINANTS,
                                .pointer = check_pointer,
                                .holder = check_holder,
                                .invalid_length = refuse_length};

static void visit(ada_walk walk, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  walk.steps = &steps;
  if (ada_is_record(type)) {
    ada_frame frame = {pair, ada_discriminants_at(walk.routine, walk.block, pair.self)};
    ADA_EACH (i, frame.discriminants)
      ada_require(&walk,
                  ada_is_valid(frame.discriminants.items[i], type->discriminants.items[i]->subtype,
                               type->discriminants.items[i]->values));
    if (ada_is_self_describing(type))
      ada_require(&walk, ada_discriminants_agree(frame.discriminants, pair.self.constraint));
    ada_walk_list(&walk, &frame, &type->list);
  } else {
    ada_walk_value(&walk, pair);
  }
}

static ada_routine *new_valid(ada_key key, ada_slot operand) {
  ada_routine *routine = ada_new_routine_for(key, "valid", operand.subtype->type, ada_bool_mode());
  routine->flags |= ADA_ROUTINE_PURE;
  ada_pair pair = {ada_slot_parameter(routine, operand), {0}};
  pair.self.constraint = ada_constraint_parameters(routine, operand);
  visit((ada_walk){.routine = routine, .block = &routine->body}, pair);
  ada_return(&routine->body, ada_truth(true));
  return routine;
}

ada_expr *ada_plan_valid_deeply(ada_routine *caller, ada_slot slot) {
  return ada_call_follower(caller, &follower, (ada_pair){slot, {0}}, NULL);
}

ada_expr *ada_plan_valid(ada_routine *caller, ada_slot slot) {
  ada_key key = ada_routine_key(ada_named_key("valid"), slot);
  ada_routine *routine = ada_find_routine(key);
  return ada_call_routine(caller, routine ? routine : new_valid(key, slot),
                          ADA_LIST(ada_slot_address(slot)), slot.constraint);
}
