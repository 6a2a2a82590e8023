#include "core/flow/engine/analysis.h"

#include "core/flow/engine/loops.h"
#include "core/flow/state/conditions.h"
#include "core/flow/state/join.h"

#define CALL_CHECKERS(analysis, hook, arguments)     \
  ADA_EACH (each, (analysis)->run->checkers)         \
    if ((analysis)->run->checkers.items[each]->hook) \
  (analysis)->run->checkers.items[each]->hook arguments

static void record(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  ADA_PUSH(analysis->blocks[analysis->block].changes, change);
  analysis->change_count++;
  ada_note_retagging(analysis->summary, change, analysis->run->tags);
  CALL_CHECKERS(analysis, before_change, (analysis, step, change));
}

static void visit_access(ada_analysis *analysis, const ada_step *step) {
  ada_evaluator *evaluator = &analysis->evaluator;
  ada_lvalue lvalue = ada_lvalue_of(evaluator, step->access);
  CALL_CHECKERS(analysis, before_access, (analysis, step, &lvalue));
  if (step->kind == ADA_STEP_LEND)
    ada_lend(evaluator, step, &lvalue);
  if (!ada_is_store(step))
    return;
  ada_change *change = ADA_NEW(ada_change);
  *change = ada_change_by_store(evaluator, step, &lvalue);
  record(analysis, step, change);
  ada_store_to(evaluator, step, change);
  CALL_CHECKERS(analysis, after_change, (analysis, step, change));
}

static void visit_call(ada_analysis *analysis, const ada_step *step) {
  static const ada_change nothing = {0};
  ada_invocation invocation = ada_invoke(&analysis->evaluator, step->call, step->location);
  CALL_CHECKERS(analysis, before_call, (analysis, &invocation));
  const ada_change *change = ada_change_by_call(&invocation);
  record(analysis, step, change ? change : &nothing);
  ada_complete_call(&invocation, step, change);
  CALL_CHECKERS(analysis, after_change, (analysis, step, change ? change : &nothing));
}

static void visit_step(ada_analysis *analysis, const ada_step *step) {
  CALL_CHECKERS(analysis, before_step, (analysis, step));
  ada_escape_by(&analysis->evaluator, step);
  if (step->kind == ADA_STEP_CALL) {
    visit_call(analysis, step);
  } else if (step->kind != ADA_STEP_ASSIGN) {
    visit_access(analysis, step);
  } else {
    ada_quantity *value = ada_evaluate(&analysis->evaluator, step->value);
    ada_set_variable(&analysis->evaluator, step->variable,
                     step->variable->is_temporary ? value : ada_located(value, step->location));
  }
}

static void follow_edge(ada_analysis *analysis, const ada_edge *edge, ada_quantity *condition) {
  ada_block_state *target = &analysis->blocks[edge->target];
  ada_facts facts;
  ada_copy_facts(&facts, &analysis->evaluator.facts);
  if (edge->is_abnormal)
    ada_forget_changeable(&facts);
  else if (condition && !ada_assume(&facts, condition, edge->values, edge->location))
    return;
  CALL_CHECKERS(analysis, follow_edge, (analysis, edge));
  if (target->entry) {
    ada_facts earlier;
    ada_restore_facts(&earlier, target->entry);
    ada_join_facts(&analysis->evaluator.numbers, analysis->evaluator.tags, &facts, &earlier);
  } else if (!edge->is_abnormal) {
    target->has_first_edge = true;
    target->from = analysis->block;
    target->condition = (ada_bound){.quantity = condition, .values = edge->values};
  }
  target->entry = ada_save_facts(&facts);
}

static void follow_edges(ada_analysis *analysis, const ada_flow_block *block) {
  const ada_term *term = block->edges.count ? block->edges.items[0].condition : NULL;
  ada_quantity *condition = term ? ada_evaluate(&analysis->evaluator, term) : NULL;
  ADA_EACH (i, block->edges)
    if (block->edges.items[i].target > analysis->block)
      follow_edge(analysis, &block->edges.items[i], condition);
}

static void visit_block(ada_analysis *analysis) {
  const ada_graph *graph = analysis->graph;
  const ada_flow_block *block = &graph->blocks.items[analysis->block];
  const ada_loop *loop = &graph->loops[analysis->block];
  ada_block_state *state = &analysis->blocks[analysis->block];
  ada_evaluator *evaluator = &analysis->evaluator;
  ada_forget_all(&evaluator->facts);
  if (state->entry)
    ada_restore_facts(&evaluator->facts, state->entry);
  else if (!analysis->block)
    ada_enter(evaluator, graph);
  else if (!loop->is_unknown)
    return;
  state->is_visited = true;
  evaluator->has_diverged = false;
  ada_widen_at_loop(evaluator, graph, loop);
  CALL_CHECKERS(analysis, enter_block, (analysis));
  for (size_t i = 0; i < block->steps.count && !evaluator->has_diverged; i++)
    visit_step(analysis, &block->steps.items[i]);
  if (!evaluator->has_diverged)
    follow_edges(analysis, block);
}

const ada_summary *ada_analyze(const ada_run *run, ada_body *body) {
  ada_graph *graph = body->graph;
  ada_analysis analysis = {run,
                           body,
                           graph,
                           .evaluator = {.model = run->model, .tags = run->tags},
                           .blocks = ADA_NEW_ARRAY(ada_block_state, graph->blocks.count),
                           .summary = ADA_NEW(ada_summary)};
  ADA_EACH (i, graph->variables)
    graph->variables.items[i]->value = NULL;
  CALL_CHECKERS(&analysis, start, (&analysis));
  for (; analysis.block < graph->blocks.count; analysis.block++)
    visit_block(&analysis);
  ada_evaluator *evaluator = &analysis.evaluator;
  if (analysis.blocks[graph->blocks.count - 1].is_visited)
    ada_summarize(analysis.summary, &evaluator->facts,
                  graph->result ? ada_evaluate(evaluator, graph->result) : NULL, run->tags);
  CALL_CHECKERS(&analysis, finish, (&analysis));
  return analysis.summary;
}
