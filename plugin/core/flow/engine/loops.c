#include "core/flow/engine/loops.h"

#include "core/base/table.h"
#include "core/flow/engine/calls.h"
#include "core/flow/engine/stores.h"

/* A pointer's origins are followed no further. Past that, it counts as coming from itself. */
enum { MOST_ORIGINS = 32 };

enum { MOST_WRITES_APART = 1 };

typedef struct assignment {
  ada_quantity *phi, *value;
} assignment;

typedef struct widening {
  ada_evaluator *evaluator;
  ada_table phis; /* for each pointer variable that the loop assigns, its value at the head */
  ADA_VECTOR(assignment) assignments;
  ADA_VECTOR(const ada_quantity *) unset; /* the homes of those that had no value on entry */
  ADA_VECTOR(const ada_step *) writes;    /* to variants and tags */
  bool has_writes;
} widening;

static void for_each_step(widening *state, const ada_graph *graph, const ada_loop *loop,
                          void (*apply)(widening *, const ada_step *)) {
  ADA_EACH (i, loop->body) {
    const ada_flow_block *block = &graph->blocks.items[loop->body.items[i]];
    ADA_EACH (j, block->steps)
      apply(state, &block->steps.items[j]);
  }
}

/* A variable that the loop assigns has a new value at its head, as a phi node has in SSA. */
static void add_phi(widening *state, const ada_step *step) {
  ada_evaluator *evaluator = state->evaluator;
  state->has_writes |= ada_is_store(step) || (step->call && !step->call->is_pure);
  if (!step->variable || !step->variable->varies || ada_table_get(&state->phis, step->variable))
    return;
  ada_region home = ada_home_of(evaluator, step->variable);
  const ada_cell *cell = ada_find_cell(&evaluator->facts, home);
  if (!cell && !step->value->is_pointer)
    return;
  ada_quantity *phi = ada_fresh(step->value->bits, step->value->is_signed);
  if (cell)
    phi = step->value->is_pointer && !cell->content->value
              ? ada_derived(cell->content, NULL)
              : ada_fresh(cell->content->bits, cell->content->is_signed);
  ada_table_put(&state->phis, step->variable, phi);
  if (cell)
    ada_set_variable(evaluator, step->variable, phi);
  else
    ADA_PUSH(state->unset, home.base);
}

/* What STEP assigns, as it would be if memory never changed. That shows where a pointer comes from.
 */
static ada_quantity *assigned_by(ada_evaluator *evaluator, const ada_step *step) {
  if (!step->call)
    return ada_evaluate(evaluator, step->value);
  ada_invocation invocation = ada_invoke(evaluator, step->call, step->location);
  invocation.summary = NULL;
  return ada_result_of(&invocation, step->value);
}

/* The visit of the loop sets each temporary again before its use. */
static ada_quantity *evaluate_pointer(widening *state, const ada_step *step) {
  if (!step->variable || !step->value->is_pointer)
    return NULL;
  ada_quantity *value = assigned_by(state->evaluator, step);
  ada_quantity *phi = ada_table_get(&state->phis, step->variable);
  if (phi)
    ada_set_variable(state->evaluator, step->variable, phi);
  else if (step->variable->is_temporary)
    step->variable->value = value;
  return phi ? value : NULL;
}

static void list_assignment(widening *state, const ada_step *step) {
  ada_quantity *value = evaluate_pointer(state, step);
  if (value)
    ADA_PUSH(state->assignments, (assignment){ada_table_get(&state->phis, step->variable), value});
}

static bool comes_from(const ada_quantity *pointer, const ada_quantity *origin, int *budget) {
  for (; pointer; pointer = pointer->left)
    if (pointer == origin || --*budget < 0 ||
        (ada_has_two_origins(pointer) && comes_from(pointer->right, origin, budget)))
      return true;
  return false;
}

static bool is_among_origins(const ada_quantity *pointer, const ada_quantity *origin) {
  int budget = MOST_ORIGINS;
  return comes_from(pointer, origin, &budget);
}

/* Returns whether that is news. In `p = c ? p->next : &x`, only `&x` is. */
static bool add_origin(ada_quantity *phi, ada_quantity *value, int depth) {
  if (!value || value == phi || value->value || depth == MOST_ORIGINS ||
      is_among_origins(phi, value))
    return false;
  if (is_among_origins(value, phi)) {
    bool has_grown = value->kind != ADA_T_LOAD && add_origin(phi, value->left, depth + 1);
    return (ada_has_two_origins(value) && add_origin(phi, value->right, MOST_ORIGINS - 1)) ||
           has_grown;
  }
  phi->is_exposed |= value->is_exposed;
  if (!phi->left)
    phi->left = value;
  else
    phi->right = phi->right ? ada_derived(phi->right, value) : value;
  return true;
}

/* `p = q; q = &x;` gives P the origin X only in a second round. */
static void find_origins(widening *state) {
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    ADA_EACH (i, state->assignments)
      has_grown |=
          add_origin(state->assignments.items[i].phi, state->assignments.items[i].value, 0);
  }
}

static bool is_of_unknown_origin(const ada_quantity *pointer) {
  pointer = pointer->kind == ADA_T_ADDRESS ? pointer->left : pointer;
  return pointer->kind == ADA_T_UNKNOWN && !pointer->left && !pointer->condition;
}

static void invalidate_by_call(ada_evaluator *evaluator, const ada_step *step) {
  ada_invocation invocation = ada_invoke(evaluator, step->call, step->location);
  ada_change *change = ada_change_by_call(&invocation);
  /* Neither its type nor its origin says what such a pointer leads to. */
  for (size_t i = 0; change && i < step->call->actuals.count; i++) {
    const ada_actual *actual = &step->call->actuals.items[i];
    change->is_barrier |= change->given.count && actual->is_writable && actual->is_untyped &&
                          is_of_unknown_origin(invocation.actuals[i]);
  }
  ada_forget_by_call(&invocation, change);
}

static void invalidate_by_step(widening *state, const ada_step *step) {
  ada_evaluator *evaluator = state->evaluator;
  if (step->call)
    invalidate_by_call(evaluator, step);
  evaluate_pointer(state, step);
  if (!evaluator->model->has_carried_writes)
    return;
  ada_escape_by(evaluator, step);
  if (ada_is_store(step)) {
    ada_lvalue target = ada_lvalue_of(evaluator, step->access);
    evaluator->model->invalidate(
        &evaluator->facts,
        &(ada_change){step->access->touches, target.region, .claims = target.claims});
  }
}

static void list_write(widening *state, const ada_step *step) {
  if ((step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_LEND) &&
      (step->access->guards.count || step->access->owner.address))
    ADA_PUSH(state->writes, step);
}

/* Whether a write beside the one at INDEX is to the claim's tag. */
static bool is_tagged_nearby(const widening *state, size_t index, const ada_claim *claim) {
  for (size_t i = index > MOST_WRITES_APART ? index - MOST_WRITES_APART : 0;
       claim->tag.base && i < state->writes.count && i <= index + MOST_WRITES_APART; i++) {
    const ada_step *step = state->writes.items[i];
    if (step->kind == ADA_STEP_STORE && step->access->owner.address &&
        ada_overlaps(ada_region_of(state->evaluator, step->access->place), claim->tag))
      return true;
  }
  return false;
}

/* A later iteration may find a variant that was written and has no tag yet. */
static void allow_for_writes(const widening *state) {
  ADA_EACH (i, state->writes) {
    const ada_step *step = state->writes.items[i];
    ada_lvalue target = ada_lvalue_of(state->evaluator, step->access);
    ADA_REMOVE_IF(ada_claim, target.claims.items, target.claims.count, claim,
                  is_tagged_nearby(state, i, claim));
    if (step->access->guards.count)
      ada_allow_for_write(state->evaluator, step, &target);
  }
}

/* Whether the steps were only tried when it was loaded. */
static bool is_trial_load(const ada_quantity *quantity, uintptr_t first_epoch) {
  return quantity->kind == ADA_T_LOAD && quantity->key >= first_epoch;
}

/* Each round loads such pointers anew, so they would fill the list. The visit of the loop lets the
   real ones escape. */
static void drop_trial_escapes(ada_escaped *escaped, uintptr_t first_epoch) {
  size_t kept = 0;
  if (escaped->count > ADA_MOST_ESCAPED)
    return;
  for (size_t i = 0; i < escaped->count; i++) {
    const ada_quantity *pointer = escaped->items[i];
    while (pointer->kind == ADA_T_ADDRESS || pointer->kind == ADA_T_ADVANCE)
      pointer = pointer->left;
    if (!is_trial_load(pointer, first_epoch))
      escaped->items[kept++] = escaped->items[i];
  }
  escaped->count = kept;
}

/* It falls with each pointer that memory is no longer known to hold, and each that escapes. Only
   those change what the steps invalidate. */
static ptrdiff_t measure_of(const ada_facts *facts, uintptr_t first_epoch) {
  ptrdiff_t measure = -(ptrdiff_t)facts->escaped.count;
  for (const ada_cell *cell = facts->cells; cell < facts->cells + facts->cell_count; cell++)
    measure += ada_may_be_pointer(cell->content) && cell->region.bit_size > 1 &&
               !is_trial_load(cell->content, first_epoch);
  return measure;
}

static bool was_unset(const widening *state, const ada_cell *cell) {
  ADA_EACH (i, state->unset)
    if (state->unset.items[i] == cell->region.base)
      return true;
  return false;
}

void ada_widen_at_loop(ada_evaluator *evaluator, const ada_graph *graph, const ada_loop *loop) {
  ada_facts *facts = &evaluator->facts;
  if (loop->is_unknown)
    evaluator->model->invalidate_all(facts);
  if (loop->is_unknown || !loop->body.count)
    return;
  widening state = {.evaluator = evaluator};
  for_each_step(&state, graph, loop, add_phi);
  if (state.has_writes && evaluator->model->has_carried_writes)
    ada_start_epoch(facts);
  uintptr_t epoch = facts->epoch;
  ada_start_epoch(facts);
  uintptr_t first_epoch = facts->epoch;
  if (state.phis.count)
    for_each_step(&state, graph, loop, list_assignment);
  find_origins(&state);
  for (ptrdiff_t before = PTRDIFF_MAX; measure_of(facts, first_epoch) < before;) {
    before = measure_of(facts, first_epoch);
    for_each_step(&state, graph, loop, invalidate_by_step);
    drop_trial_escapes(&facts->escaped, first_epoch);
  }
  for_each_step(&state, graph, loop, list_write);
  allow_for_writes(&state);
  ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell,
                is_trial_load(cell->content, first_epoch) || was_unset(&state, cell));
  facts->epoch = epoch;
}
