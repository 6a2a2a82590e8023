#include "core/flow/analysis.h"

#include "core/base/options.h"
#include "core/flow/bytes.h"
#include "core/flow/conditions.h"
#include "core/flow/elision.h"
#include "core/flow/join.h"
#include "core/flow/overwrites.h"
#include "core/flow/rounds.h"
#include "core/flow/run_on.h"
#include "core/flow/suspicions.h"
#include "core/flow/uses.h"

static void record(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  ada_end_leading_reads(analysis, step, change);
  ADA_PUSH(analysis->blocks[analysis->block].changes, change);
  analysis->change_count++;
  ada_note_retagging(analysis->summary, change, analysis->machine.tags);
}

static void visit_store(ada_analysis *analysis, const ada_step *step, const ada_reach *reach) {
  ada_change *change = ADA_NEW(ada_change);
  *change = ada_change_by_store(&analysis->machine, step, reach);
  record(analysis, step, change);
  if (analysis->machine.purpose == ADA_FIND_FAULTS)
    ada_store_and_judge(analysis, step, change);
  else
    ada_store_to(&analysis->machine, step, change);
}

static void visit_access(ada_analysis *analysis, const ada_step *step) {
  ada_machine *machine = &analysis->machine;
  bool is_store = step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_CLEAR;
  bool is_use = step->kind != ADA_STEP_DUMP && step->kind != ADA_STEP_SHORT_ZERO;
  ada_reach reach = ada_reach_of(machine, step->access);
  if (machine->purpose == ADA_FIND_FAULTS &&
      ada_options.severity[ADA_WARN_DEAD_BYTES] != ADA_SILENT)
    ada_judge_bytes(analysis, step, &reach);
  if (!is_use)
    return;
  if (machine->purpose != ADA_PLACE_CHECKS)
    ada_judge_use(analysis, step, &reach);
  else if (step->kind == ADA_STEP_READ || step->kind == ADA_STEP_SHOW)
    ada_elide_checks(analysis, step, &reach);
  if (is_store)
    visit_store(analysis, step, &reach);
  else if (machine->purpose == ADA_FIND_FAULTS)
    ada_note_reader(analysis, reach.region);
  if (step->kind == ADA_STEP_LEND)
    ada_lend(machine, step, &reach);
}

static void visit_call(ada_analysis *analysis, const ada_step *step) {
  ada_invocation invocation = ada_invoke(&analysis->machine, step->call, step->location);
  ada_judge_needs(analysis, &invocation);
  const ada_change *change = ada_change_by_call(&invocation);
  static const ada_change nothing = {0};
  record(analysis, step, change ? change : &nothing);
  if (!step->call->is_const && !step->call->is_allocation)
    ada_note_reader(analysis, (ada_region){0});
  ada_complete_call(&invocation, step, change);
  if (step->call->is_unfilled && step->variable)
    ada_note_allocation(step->variable->value);
}

static void visit_step(ada_analysis *analysis, const ada_step *step) {
  ada_hand_out_by(&analysis->machine, step);
  if (step->kind == ADA_STEP_CALL) {
    visit_call(analysis, step);
  } else if (step->kind != ADA_STEP_ASSIGN) {
    visit_access(analysis, step);
  } else {
    ada_quantity *value = ada_evaluate(&analysis->machine, step->value);
    ada_set_variable(&analysis->machine, step->variable,
                     step->variable->is_temporary ? value : ada_located(value, step->location));
  }
}

static void follow_edge(ada_analysis *analysis, const ada_edge *edge, ada_quantity *condition) {
  ada_block_state *target = &analysis->blocks[edge->target];
  ada_facts facts;
  ada_copy_facts(&facts, &analysis->machine.facts);
  if (edge->is_abnormal)
    ada_forget_changeable(&facts);
  else if (condition && !ada_assume(&facts, condition, edge->values, edge->location))
    return;
  if (!edge->is_abnormal && analysis->graph->blocks.items[analysis->block].edges.count == 1)
    ada_lead_into(analysis, edge->target);
  if (target->entry) {
    ada_facts earlier;
    ada_restore_facts(&earlier, target->entry);
    ada_join_facts(&analysis->machine.numbers, analysis->machine.tags, &facts, &earlier);
  } else if (!edge->is_abnormal) {
    target->has_way_in = true;
    target->from = analysis->block;
    target->condition = (ada_bound){.quantity = condition, .values = edge->values};
  }
  target->entry = ada_save_facts(&facts);
}

static void follow_edges(ada_analysis *analysis, const ada_flow_block *block) {
  const ada_term *term = block->edges.count ? block->edges.items[0].condition : NULL;
  ada_quantity *condition = term ? ada_evaluate(&analysis->machine, term) : NULL;
  ADA_EACH (i, block->edges)
    if (block->edges.items[i].target > analysis->block)
      follow_edge(analysis, &block->edges.items[i], condition);
}

static void visit_block(ada_analysis *analysis) {
  const ada_graph *graph = analysis->graph;
  const ada_flow_block *block = &graph->blocks.items[analysis->block];
  const ada_loop *loop = &graph->loops[analysis->block];
  ada_block_state *state = &analysis->blocks[analysis->block];
  ada_machine *machine = &analysis->machine;
  ada_forget_all(&machine->facts);
  if (state->entry)
    ada_restore_facts(&machine->facts, state->entry);
  else if (!analysis->block)
    ada_enter(machine, graph);
  else if (!loop->is_unknown)
    return;
  state->is_visited = true;
  machine->is_stuck = false;
  analysis->recent_stores.count = 0;
  ada_allow_for_rounds(machine, graph, loop);
  for (size_t i = 0; i < block->steps.count && !machine->is_stuck; i++)
    visit_step(analysis, &block->steps.items[i]);
  if (!machine->is_stuck)
    follow_edges(analysis, block);
}

const ada_summary *ada_analyze(ada_body *body, ada_purpose purpose, ada_member_set tags) {
  ada_graph *graph = body->graph;
  ada_analysis analysis = {body, graph, .machine = {.purpose = purpose, .tags = tags},
                           .blocks = ADA_NEW_ARRAY(ada_block_state, graph->blocks.count),
                           .summary = ADA_NEW(ada_summary)};
  ADA_EACH (i, graph->variables)
    graph->variables.items[i]->value = NULL;
  for (; analysis.block < graph->blocks.count; analysis.block++)
    visit_block(&analysis);
  ada_machine *machine = &analysis.machine;
  if (analysis.blocks[graph->blocks.count - 1].is_visited)
    ada_summarize(analysis.summary, &machine->facts,
                  graph->result ? ada_evaluate(machine, graph->result) : NULL, tags);
  ada_settle_suspicions(&analysis);
  ada_settle_checks(&analysis);
  return analysis.summary;
}
