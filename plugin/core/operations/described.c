/* Whether a value avoids ADA_UNKNOWN_WHEN. Operations ask first, so their own routines need no way
   to fail, and a stream gets no half of a value. */
#include "core/operations/routines.h"
#include "core/rules/derivation.h"

typedef struct inspection {
  ada_walk walk; /* first, so that a step can get from the walk to this */
  ada_override_kind operation;
} inspection;

static bool needs_test(const ada_type *type, ada_override_kind operation, bool follows) {
  return (operation == ADA_OVERRIDE_COUNT || !ada_override_owner(ada_innermost(type), operation)) &&
         (follows ? ada_reached_traits(type) : type->traits) & ADA_HAS_UNKNOWN_VALUES;
}

static bool skips(const ada_walk *walk, const ada_type *type) {
  return !needs_test(type, ((const inspection *)walk)->operation, walk->descent != NULL);
}

static bool skip_whole(ada_walk *walk, ada_pair pair) {
  return skips(walk, pair.self.subtype->type);
}

static void skip_scalar(ada_walk *walk, ada_pair pair) {
  (void)walk, (void)pair;
}

static void test_record(ada_walk *walk, ada_pair pair) {
  ada_require(walk,
              ada_plan_described(walk->routine, pair.self, ((inspection *)walk)->operation, false));
}

static void test_pointer(ada_walk *walk, ada_pair pair) {
  if (!skips(walk, ada_final_target(pair.self.follow)))
    ada_walk_referent(walk, pair.self, ada_referent_at(walk, pair.self));
}

static void test_holder(ada_walk *walk, ada_pair pair) {
  if (!skip_whole(walk, pair))
    ada_descend(walk, walk->descent->follower, pair, NULL);
}

static void refuse(ada_walk *walk) {
  ada_refuse(walk->routine, walk->block);
}

static void inspect(ada_walk start, ada_pair pair, ada_override_kind operation) {
  const ada_type *type = pair.self.subtype->type;
  const ada_steps steps = {.whole = skip_whole,
                           .scalar = skip_scalar,
                           .record = test_record,
                           .own_routine_traits = ADA_HAS_DISCRIMINANTS,
                           .pointer = start.descent ? test_pointer : NULL,
                           .holder = test_holder,
                           .undescribed = refuse};
  inspection state = {start, operation};
  state.walk.steps = &steps;
  if (ada_is_record(type))
    ada_walk_list(&state.walk,
                  &(ada_frame){pair, ada_discriminants_at(start.routine, start.block, pair.self)},
                  &type->list);
  else
    ada_walk_value(&state.walk, pair);
}

static ada_routine *new_test(ada_key key, ada_slot operand, ada_override_kind operation) {
  ada_routine *routine =
      ada_new_routine_for(key, "described", operand.subtype->type, ada_bool_mode());
  routine->flags |= ADA_ROUTINE_PURE;
  ada_pair pair = {ada_slot_parameter(routine, operand), {0}};
  pair.self.constraint = ada_constraint_parameters(routine, operand);
  inspect((ada_walk){.routine = routine, .block = &routine->body}, pair, operation);
  ada_return(&routine->body, ada_truth(true));
  return routine;
}

static void visit(ada_walk start, ada_pair pair) {
  inspect(start, pair, (ada_override_kind)start.descent->follower->variant);
}

/* A value that is too deep passes: the operation will find that out before it gets any further. */
static ada_expr *test_deeply(ada_routine *caller, ada_slot slot, ada_override_kind operation) {
  ada_follower follower = {
      .name = "described", .variant = operation, .is_pure = true, .visit = visit};
  return ada_binary(ADA_OP_UNEQUAL,
                    ada_call_follower(caller, &follower, (ada_pair){slot, {0}}, NULL),
                    ada_status(ADA_STATUS_CONSTRAINT_ERROR));
}

ada_expr *ada_plan_described(ada_routine *caller, ada_slot slot, ada_override_kind operation,
                             bool follows) {
  if (!needs_test(slot.subtype->type, operation, follows))
    return ada_truth(true);
  if (follows && slot.subtype->type->traits & ADA_HAS_FOLLOWED_POINTER)
    return test_deeply(caller, slot, operation);
  ada_key key = ada_routine_key(ADA_KEY("described", operation), slot);
  ada_routine *routine = ada_find_routine(key);
  return ada_call_routine(caller, routine ? routine : new_test(key, slot, operation),
                          ADA_LIST(ada_slot_address(slot)), slot.constraint);
}
