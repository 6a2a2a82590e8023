/* Predefined equality (4.5.2). */
#include "core/code/mask_table.h"
#include "core/rules/derivation.h"
#include "core/operations/routines.h"
#include "core/code/masks.h"

typedef struct comparison {
  ada_walk walk;         /* first, so that a step can get from the walk to this */
  uint64_t common_bytes; /* what comes before any variant part */
} comparison;

static void flush(ada_walk *walk) {
  bool is_element =
      walk->runs.count && walk->runs.items[0].base != walk->routine->parameters.items[0];
  ada_refuse_if_runs_differ(&walk->runs, walk->routine, walk->block,
                            is_element ? 0 : ((comparison *)walk)->common_bytes);
}

static bool compare_whole(ada_walk *walk, ada_pair pair) {
  if (pair.self.subtype->type->traits & (ADA_HAS_GAPS | ADA_HAS_FLOAT | ADA_HAS_EQUAL_OVERRIDE))
    return false;
  if (!pair.self.length)
    ada_add_run(&walk->runs, pair.self, pair.twin);
  else if (ada_host.is_hosted)
    ada_require(walk,
                ada_unary(ADA_OP_NOT, ada_is_nonzero(ADA_CALL(
                                          ada_int_mode(), ada_symbol(ADA_OP_BUILTIN, "memcmp"),
                                          ada_slot_address(pair.self), ada_slot_address(pair.twin),
                                          ada_live_size(pair.self)))));
  return !pair.self.length || ada_host.is_hosted;
}

static void compare_scalar(ada_walk *walk, ada_pair pair) {
  if (pair.self.subtype->type->kind != ADA_FLOAT) {
    ada_add_run(&walk->runs, pair.self, pair.twin);
    return;
  }
  flush(walk);
  ada_expr *left = ada_load_float(walk->routine, walk->block, pair.self);
  ada_require(
      walk, ada_binary(ADA_OP_EQUAL, left, ada_load_float(walk->routine, walk->block, pair.twin)));
}

ada_expr *ada_plan_user_equal(ada_routine *caller, ada_block *block, ada_pair pair) {
  const ada_type *owner = ada_override_owner(pair.self.subtype->type, ADA_EQUAL);
  ada_slot left = ada_as_ancestor_or_raise(caller, block, pair.self, owner);
  ada_slot right = ada_as_ancestor_or_raise(caller, block, pair.twin, owner);
  caller->flags |= ADA_ROUTINE_CALLS_USER;
  return ADA_CALL(ada_bool_mode(),
                  ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), owner->overrides[ADA_EQUAL]),
                  ada_slot_address(left), ada_slot_address(right));
}

static void compare_record(ada_walk *walk, ada_pair pair) {
  flush(walk);
  ada_require(walk, ada_override_owner(pair.self.subtype->type, ADA_EQUAL)
                        ? ada_plan_user_equal(walk->routine, walk->block, pair)
                        : ada_plan_equal(walk->routine, pair));
}

static void compare_pointer(ada_walk *walk, ada_pair pair) {
  flush(walk);
  /* The counts have been compared. */
  pair.twin.count = pair.self.count;
  ada_referent left = ada_referent_at(walk, pair.self);
  ada_referent right = ada_referent_at(walk, pair.twin);
  if (pair.self.follow->kind == ADA_FOLLOW_STRING && !left.length) {
    ada_require(walk,
                ADA_SUPPORT_CALL(ada_bool_mode(), "__ada_same_text", left.address, right.address));
    return;
  }
  ada_entry entry = ada_enter_referent(walk, pair.self, left);
  ada_require(walk, right.exists);
  ada_pair referents = {ada_referent_slot(pair.self, left), ada_referent_slot(pair.twin, right)};
  ada_walk_value(walk, referents);
  ada_leave_referent(walk, entry);
  ada_require(walk, ada_binary(ADA_OP_OR_ELSE, left.exists, ada_unary(ADA_OP_NOT, right.exists)));
}

static void visit(ada_walk start, ada_pair pair);

static const ada_follower follower = {
    .name = "equal", .has_twin = true, .is_pure = true, .visit = visit};

static void compare_holder(ada_walk *walk, ada_pair pair) {
  if (ada_override_owner(pair.self.subtype->type, ADA_EQUAL))
    compare_record(walk, pair);
  else
    ada_descend(walk, &follower, ada_with_needed_constraint(pair), NULL);
}

static const ada_steps steps = {.whole = compare_whole,
                                .scalar = compare_scalar,
                                .record = compare_record,
                                .own_routine_traits =
                                    ADA_HAS_DISCRIMINANTS | ADA_HAS_EQUAL_OVERRIDE,
                                .pointer = compare_pointer,
                                .holder = compare_holder,
                                .flush = flush};

static uint64_t common_bytes(const ada_type *type) {
  uint64_t bytes = type->list.parts.count ? type->list.parts.items[0]->field->bit_offset / 8 : 0;
  if (type->traits & ADA_HAS_LENGTH)
    return 0;
  return type->traits & ADA_HAS_DISCRIMINANTS ? bytes : type->size;
}

static void visit(ada_walk start, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  ada_routine *routine = start.routine;
  comparison state = {start, common_bytes(type)};
  ada_walk *walk = &state.walk;
  walk->steps = &steps;
  if (ada_is_record(type)) {
    ada_frame frame = {pair, ada_discriminants_at(routine, walk->block, pair.self)};
    bool is_shared = pair.self.is_volatile || type->traits & ADA_HAS_SHARED;
    if (is_shared)
      ada_require(walk,
                  ada_discriminants_agree(frame.discriminants,
                                          ada_discriminants_at(routine, walk->block, pair.twin)));
    for (size_t i = 0; !is_shared && ada_is_checked(type) && i < type->discriminants.count; i++)
      ada_add_run(&walk->runs, ada_discriminant_slot(pair.self, type->discriminants.items[i]),
                  ada_discriminant_slot(pair.twin, type->discriminants.items[i]));
    if (type->is_computed)
      ada_require(walk,
                  ada_discriminants_agree(frame.discriminants,
                                          ada_discriminants_at(routine, walk->block, pair.twin)));
    ada_walk_list(walk, &frame, &type->list);
  } else {
    ada_walk_value(walk, pair);
  }
  flush(walk);
}

static ada_routine *new_equal(ada_key key, ada_pair operands) {
  ada_routine *routine =
      ada_new_routine_for(key, "equal", operands.self.subtype->type, ada_bool_mode());
  ada_pair pair;
  pair.self = ada_slot_parameter(routine, operands.self);
  pair.twin = ada_slot_parameter(routine, operands.twin);
  pair.self.constraint = pair.twin.constraint = ada_constraint_parameters(routine, operands.self);
  visit((ada_walk){.routine = routine, .block = &routine->body}, pair);
  ada_return(&routine->body, ada_truth(true));
  if (!(routine->flags & ADA_ROUTINE_CALLS_USER))
    routine->flags |= ADA_ROUTINE_PURE;
  return routine;
}

static ada_routine *new_masked_equal(ada_key key, ada_pair operands, const ada_mask_table *table) {
  const ada_type *type = table->type;
  ada_routine *routine = ada_new_routine_for(key, "equal.masked", type, ada_bool_mode());
  routine->flags |= ADA_ROUTINE_PURE;
  ada_block *body = &routine->body;
  ada_slot left = ada_slot_parameter(routine, operands.self);
  ada_slot right = ada_slot_parameter(routine, operands.twin);
  left.constraint = ada_constraint_parameters(routine, operands.self);
  ada_expr *index = ada_row_index(table, routine, body, ada_discriminants_at(routine, body, left));
  ada_expr *differences = ada_number(ada_unsigned_mode(ADA_TABLE_WORD_BYTES), 0);
  for (size_t i = 0; i < table->words; i++) {
    ada_expr *word = ada_let(routine, body, ada_load_word(left.base, i, type->size));
    ada_expr *changed = ada_binary(ADA_OP_XOR, word, ada_load_word(right.base, i, type->size));
    differences =
        ada_binary(ADA_OP_OR, differences,
                   ada_binary(ADA_OP_AND, changed, ada_deciding_bits(table, index, i, word)));
    differences = ada_binary(ADA_OP_OR, differences, ada_nan_bits(table, index, i, word));
  }
  ada_return(body, ada_unary(ADA_OP_NOT, ada_is_nonzero(differences)));
  return routine;
}

/* A static constraint leaves no branch to save. */
static const ada_mask_table *table_for(ada_pair pair) {
  bool is_static = pair.self.constraint.count && !ada_is_dynamic(pair.self.constraint);
  return pair.self.is_whole && pair.twin.is_whole && !pair.self.is_volatile && !is_static
             ? ada_mask_table_of(pair.self.subtype->type)
             : NULL;
}

ada_expr *ada_plan_equal_deeply(ada_routine *caller, ada_pair pair) {
  return ada_call_follower(caller, &follower, ada_with_needed_constraint(pair), NULL);
}

ada_expr *ada_plan_equal(ada_routine *caller, ada_pair pair) {
  pair = ada_with_needed_constraint(pair);
  pair.self.is_misaligned = pair.twin.is_misaligned |= pair.self.is_misaligned;
  pair.self.is_volatile = pair.twin.is_volatile |= pair.self.is_volatile;
  pair.self.is_atomic = pair.twin.is_atomic |= pair.self.is_atomic;
  const ada_mask_table *table = table_for(pair);
  ada_key key = ada_routine_key(ada_named_key(table ? "equal.masked" : "equal"), pair.self);
  ada_routine *routine = ada_find_routine(key);
  if (!routine)
    routine = table ? new_masked_equal(key, pair, table) : new_equal(key, pair);
  return ada_call_routine(caller, routine,
                          ADA_LIST(ada_slot_address(pair.self), ada_slot_address(pair.twin)),
                          pair.self.constraint);
}
