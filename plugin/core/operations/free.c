/* ada_free, and the undoing of a read or a copy that has failed. */
#include "core/operations/referents.h"

/* To find a cycle while freeing would be to read freed memory, so SURVEY goes first. RESET is for
   the operand itself, which lives on. DISCARD is RELEASE for a value that may still be zeros. */
typedef enum purpose { SURVEY, RESET, RELEASE, DISCARD } purpose;

typedef struct freeing {
  ada_walk walk; /* first, so that a step can get from the walk to this */
  purpose purpose;
  ada_table is_counting; /* for RESET, a flag for each count: whether a live pointer has it */
} freeing;

static void visit(ada_walk start, ada_pair pair);

/* It carries the allocation that holds the current record, unless that is the chain's first. */
static void release_carried(const ada_descent *descent, ada_block *block) {
  ada_release(ada_if(block, ada_is_nonzero(descent->carried)),
              ada_cast(ada_pointer_mode(), descent->carried));
}

static const ada_follower followers[] = {
    {.name = "survey", .variant = SURVEY, .is_pure = true, .visit = visit},
    {.name = "reset", .variant = RESET, .is_trusting = true, .is_shallow = true, .visit = visit},
    {.name = "release",
     .variant = RELEASE,
     .is_trusting = true,
     .visit = visit,
     .finish = release_carried},
    {.name = "discard",
     .variant = DISCARD,
     .is_trusting = true,
     .visit = visit,
     .finish = release_carried}};

static bool matters(const ada_walk *walk, const ada_follow *follow, const ada_type *type) {
  if (((const freeing *)walk)->purpose == SURVEY)
    return ada_reaches_recursion(follow ? ada_final_target(follow) : type);
  return follow || type->traits & ADA_HAS_FOLLOWED_POINTER;
}

static bool begin_component(ada_walk *walk, const ada_field *field, ada_pair pair) {
  (void)pair;
  return matters(walk, field->follow, field->type);
}

static void release_referent(ada_walk *walk, ada_slot pointer) {
  ada_referent referent = ada_referent_at(walk, pointer);
  ada_block *outer = walk->block;
  bool loops = ada_loops_at(walk, pointer);
  walk->block = ada_if(outer, ada_is_nonzero(referent.address));
  if (loops) {
    release_carried(walk->descent, walk->block);
    ada_assign(walk->block, walk->descent->carried, referent.address);
  }
  if (matters(walk, pointer.follow->element, ada_target_of(pointer.follow)->type))
    ada_walk_referent(walk, pointer, referent);
  if (!loops)
    ada_release(walk->block, referent.address);
  walk->block = outer;
}

static void reset_pointer(freeing *state, ada_slot pointer) {
  ada_walk *walk = &state->walk;
  state->purpose = RELEASE;
  release_referent(walk, pointer);
  state->purpose = RESET;
  ada_store_shared(walk->routine, walk->block, pointer, ada_size(0));
  if (pointer.follow->count)
    ada_assign(walk->block, ada_table_get(&state->is_counting, pointer.follow->count),
               ada_truth(true));
}

static void free_pointer(ada_walk *walk, ada_pair pair) {
  freeing *state = (freeing *)walk;
  if (state->purpose == SURVEY)
    ada_walk_referent(walk, pair.self, ada_referent_at(walk, pair.self));
  else if (state->purpose == RESET)
    reset_pointer(state, pair.self);
  else
    release_referent(walk, pair.self);
}

/* No constraint is needed: a variant that only it could tell owns nothing. */
static ada_pair unconstrained(ada_slot slot) {
  slot.constraint = (ada_exprs){0};
  return (ada_pair){slot, {0}};
}

static void free_holder(ada_walk *walk, ada_pair pair) {
  ada_descend(walk, &followers[((freeing *)walk)->purpose], unconstrained(pair.self), NULL);
}

static const ada_steps steps = {
    .pointer = free_pointer, .holder = free_holder, .component = begin_component};

/* Several pointers may share a count, so it becomes zero only after the walk. */
static ada_block plan_zero_counts(freeing *state, ada_slot record) {
  ada_walk *walk = &state->walk;
  ada_block afterwards = {0};
  ADA_EACH (i, record.subtype->type->fields) {
    const ada_follow *follow = record.subtype->type->fields.items[i]->follow;
    if (!follow || !follow->count || ada_table_get(&state->is_counting, follow->count))
      continue;
    ada_expr *flag = ada_new_variable(walk->routine, ada_bool_mode());
    ada_table_put(&state->is_counting, follow->count, flag);
    ada_assign(walk->block, flag, ada_truth(false));
    ada_store_shared(walk->routine, ada_if(&afterwards, flag),
                     ada_field_slot(record, follow->count), ada_size(0));
  }
  return afterwards;
}

static void visit(ada_walk start, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  freeing state = {start, (purpose)start.descent->follower->variant, {0}};
  ada_walk *walk = &state.walk;
  walk->steps = &steps;
  if (!ada_is_record(type)) {
    ada_walk_value(walk, pair);
    return;
  }
  /* The computation might follow a pointer that is still null. */
  if (state.purpose == DISCARD && type->is_computed)
    walk->block = ada_if(walk->block, ADA_SUPPORT_CALL(ada_bool_mode(), "__ada_is_begun",
                                                       pair.self.base, ada_size(type->size)));
  ada_block afterwards =
      state.purpose == RESET ? plan_zero_counts(&state, pair.self) : (ada_block){0};
  ada_walk_list(walk,
                &(ada_frame){pair, ada_discriminants_at(walk->routine, walk->block, pair.self)},
                &type->list);
  ada_splice(walk->block, &afterwards);
}

static ada_expr *call(ada_routine *caller, purpose purpose, ada_slot slot) {
  return ada_call_follower(caller, &followers[purpose], unconstrained(slot), NULL);
}

ada_expr *ada_plan_free(ada_routine *caller, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  ada_expr *status = ada_reaches_recursion(type)
                         ? ada_let(caller, block, call(caller, SURVEY, slot))
                         : ada_status(ADA_STATUS_OK);
  if (type->traits & ADA_HAS_FOLLOWED_POINTER)
    ada_perform(ada_if(block, ada_unary(ADA_OP_NOT, ada_is_nonzero(status))),
                call(caller, RESET, slot));
  return status;
}

void ada_plan_discard(ada_routine *caller, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  if (type->traits & ADA_HAS_FOLLOWED_POINTER)
    ada_perform(
        block,
        call(caller, ada_reached_traits(type) & ADA_HAS_UNCHECKED_UNION ? DISCARD : RELEASE, slot));
}
