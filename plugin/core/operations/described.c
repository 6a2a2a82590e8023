/* Whether a value avoids ADA_UNKNOWN_WHEN. Operations ask first, so their own routines need no way
   to fail, and a stream gets no half of a value. */
#include "core/operations/routines.h"
#include "core/rules/derivation.h"

typedef struct inspection {
  ada_walk walk; /* first, so that a step can get from the walk to this */
  ada_override_kind operation;
} inspection;

static bool needs_test(const ada_type *type, ada_override_kind operation) {
  return type->traits & ADA_HAS_UNKNOWN_VALUES &&
         (operation == ADA_OVERRIDE_COUNT || !ada_override_owner(ada_innermost(type), operation));
}

static bool skip_whole(ada_walk *walk, ada_pair pair) {
  return !needs_test(pair.self.subtype->type, ((inspection *)walk)->operation);
}

static void skip_scalar(ada_walk *walk, ada_pair pair) {
  (void)walk, (void)pair;
}

static void test_record(ada_walk *walk, ada_pair pair) {
  ada_require(walk, ada_plan_described(walk->routine, pair.self, ((inspection *)walk)->operation));
}

static void refuse(ada_walk *walk) {
  ada_return(walk->block, ada_truth(false));
}

static const ada_steps steps = {.whole = skip_whole,
                                .scalar = skip_scalar,
                                .record = test_record,
                                .own_routine_traits = ADA_HAS_DISCRIMINANTS,
                                .undescribed = refuse};

static ada_routine *new_test(ada_key key, ada_slot operand, ada_override_kind operation) {
  const ada_type *type = operand.subtype->type;
  ada_routine *routine = ada_new_routine_for(key, "described", type, ada_bool_mode());
  routine->flags |= ADA_ROUTINE_PURE;
  inspection state = {{.steps = &steps, .routine = routine, .block = &routine->body}, operation};
  ada_pair pair = {ada_slot_parameter(routine, operand), {0}};
  pair.self.constraint = ada_constraint_parameters(routine, operand);
  if (ada_is_record(type))
    ada_walk_list(&state.walk,
                  &(ada_frame){pair, ada_discriminants_at(routine, state.walk.block, pair.self)},
                  &type->list);
  else
    ada_walk_value(&state.walk, pair);
  ada_return(state.walk.block, ada_truth(true));
  return routine;
}

ada_expr *ada_plan_described(ada_routine *caller, ada_slot slot, ada_override_kind operation) {
  if (!needs_test(slot.subtype->type, operation))
    return ada_truth(true);
  ada_key key = ada_routine_key(ADA_KEY("described", operation), slot);
  ada_routine *routine = ada_find_routine(key);
  return ada_call_routine(caller, routine ? routine : new_test(key, slot, operation),
                          ADA_LIST(ada_slot_address(slot)), slot.constraint);
}
