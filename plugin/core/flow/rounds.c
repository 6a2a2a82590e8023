#include "core/flow/rounds.h"

#include "core/flow/calls.h"
#include "core/flow/effects.h"

static void for_each_step(ada_machine *machine, const ada_graph *graph, const ada_loop *loop,
                          void (*apply)(ada_machine *, const ada_step *)) {
  ADA_EACH (i, loop->body) {
    const ada_flow_block *block = &graph->blocks.items[loop->body.items[i]];
    ADA_EACH (j, block->steps)
      apply(machine, &block->steps.items[j]);
  }
}

/* A pointer that moves still comes from where it came from. */
static void forget_variable(ada_machine *machine, const ada_step *step) {
  if ((step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_CLEAR ||
       (step->call && !step->call->is_pure)) &&
      !ada_is_lenient(machine))
    ada_start_epoch(&machine->facts);
  if (!step->variable || !step->variable->varies)
    return;
  const ada_cell *cell = ada_find_cell(&machine->facts, ada_home_of(machine, step->variable));
  if (cell)
    ada_set_variable(machine, step->variable,
                     step->value->is_pointer && !cell->content->value
                         ? ada_derived(cell->content, NULL)
                         : ada_fresh(cell->content->bits, cell->content->is_signed));
}

static bool is_of_unknown_origin(const ada_quantity *pointer) {
  pointer = pointer->kind == ADA_T_ADDRESS ? pointer->left : pointer;
  return pointer->kind == ADA_T_UNKNOWN && !pointer->left && !pointer->condition;
}

static void forget_call(ada_machine *machine, const ada_step *step) {
  ada_invocation invocation = ada_invoke(machine, step->call, step->location);
  if (step->variable)
    step->variable->value = ada_result_of(
        &(ada_invocation){machine, step->call, NULL, 0, invocation.actuals, invocation.token, 0},
        step->value);
  ada_change *change = ada_change_by_call(&invocation);
  /* Neither its type nor its origin says what such a pointer leads to. */
  for (size_t i = 0; change && i < step->call->actuals.count; i++) {
    const ada_actual *actual = &step->call->actuals.items[i];
    change->is_barrier |= change->given.count && actual->is_writable && actual->is_untyped &&
                          is_of_unknown_origin(invocation.actuals[i]);
  }
  ada_forget_by_call(&invocation, change);
}

/* Temporaries get the values that they would have if nothing changed, which show where a pointer
   comes from. The visit sets each again before its use. */
static void forget_memory(ada_machine *machine, const ada_step *step) {
  if (!ada_is_lenient(machine))
    ada_hand_out_by(machine, step);
  if (step->kind == ADA_STEP_ASSIGN && step->variable->is_temporary && step->value->is_pointer) {
    step->variable->value = ada_evaluate(machine, step->value);
  } else if (step->kind == ADA_STEP_CALL) {
    forget_call(machine, step);
  } else if ((step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_CLEAR) &&
             !ada_is_lenient(machine)) {
    ada_reach reach = ada_reach_of(machine, step->access);
    ada_forget_changed(
        &machine->facts,
        &(ada_change){step->access->touches, reach.region, reach.claims, .is_in_doubt = false},
        false);
  }
}

static void allow_for_write(ada_machine *machine, const ada_step *step) {
  if ((step->kind != ADA_STEP_STORE && step->kind != ADA_STEP_LEND) || !step->access->guards.count)
    return;
  ada_reach reach = ada_reach_of(machine, step->access);
  ada_allow_for_write(machine, step, &reach);
}

/* What was reported before the loop is not reported again in it. */
static void forget_all_but_pointers(ada_facts *facts) {
  facts->bound_count = 0;
  ada_start_epoch(facts);
  ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell,
                cell->content->value || cell->content->is_tag ||
                    cell->content->bits != 8 * ada_host.pointer_bytes);
}

void ada_allow_for_rounds(ada_machine *machine, const ada_graph *graph, const ada_loop *loop) {
  ada_facts *facts = &machine->facts;
  if (loop->is_unknown && ada_is_lenient(machine))
    forget_all_but_pointers(facts);
  else if (loop->is_unknown)
    ada_forget_changeable(facts);
  if (loop->is_unknown || !loop->body.count)
    return;
  for_each_step(machine, graph, loop, forget_variable);
  /* A load in this trial belongs to no round. */
  uintptr_t epoch = facts->epoch;
  ada_start_epoch(facts);
  uintptr_t trial = facts->epoch;
  size_t handed_out = facts->handed_out.count;
  for_each_step(machine, graph, loop, forget_memory);
  if (facts->handed_out.count != handed_out)
    for_each_step(machine, graph, loop, forget_memory);
  for_each_step(machine, graph, loop, allow_for_write);
  ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell,
                cell->content->kind == ADA_T_LOAD && cell->content->key == trial);
  facts->epoch = epoch;
}
