/* The flow analysis: one visit of each block for each thing that the options ask for. They are kept
   apart so that none of them changes the answers of another. */
#include "core/flow/loops.h"
#include "core/base/options.h"
#include "core/flow/verdict.h"

typedef enum purpose { FIND_WRONG_VARIANTS, FIND_UNGUARDED, PLACE_CHECKS } purpose;

typedef struct analysis {
  ada_graph *graph;
  const ada_loop *loops;
  purpose purpose;
  ada_machine machine;
  ada_saved_facts **entries; /* for each block; null while no path is known to reach it */
  ada_map reported;
  ADA_VECTOR(ada_claim) waiting; /* checks that are excused if the function sets their tags */
  ada_map set_tags;
} analysis;

bool ada_wants_flow(void) {
  return ada_options.check || ada_options.severity[ADA_WARN_WRONG_VARIANT] != ADA_SILENT ||
         ada_options.severity[ADA_WARN_UNGUARDED] != ADA_SILENT;
}

/* The compiler copies some statements, such as those of a cleanup. */
static bool is_first_report(analysis *analysis, const ada_claim *claim, const ada_step *step) {
  const char *key = ada_format("%llu %p", (unsigned long long)step->location,
                               (const void *)claim->flow->guard.variant);
  bool is_first = !ada_map_get(&analysis->reported, key);
  ada_map_put(&analysis->reported, key, analysis);
  return is_first;
}

/* Returns whether the read is at fault. */
static bool report_claim(analysis *analysis, const ada_claim *claim, const ada_step *step) {
  ada_verdict verdict = ada_judge(&analysis->machine, claim);
  bool is_wrong = analysis->purpose == FIND_WRONG_VARIANTS && verdict.kind > ADA_UNDECIDED &&
                  step->kind == ADA_STEP_READ;
  bool is_unguarded =
      analysis->purpose == FIND_UNGUARDED && verdict.kind >= ADA_UNDECIDED && claim->tag.base;
  if ((is_wrong || is_unguarded) && is_first_report(analysis, claim, step))
    (is_wrong ? ada_warn_wrong_variant : ada_warn_unguarded)(claim, verdict, step->location);
  return is_wrong || is_unguarded;
}

static const char *key_of(ada_region tag) {
  return ada_format("%p %lld", (void *)tag.base, (long long)tag.bit_offset);
}

static void place_check(analysis *analysis, const ada_claim *claim, const ada_step *step) {
  const ada_variant *variant = claim->flow->guard.variant;
  ada_verdict_kind kind = ada_judge(&analysis->machine, claim).kind;
  ada_quantity *discriminant = ada_discriminant_of(&analysis->machine, claim);
  claim->flow->needs_check &= kind != ADA_LIVE && kind != ADA_BEING_FILLED;
  if (!claim->flow->needs_check)
    return;
  if (kind == ADA_ONCE_FILLED && claim->tag.base) {
    ADA_PUSH(analysis->waiting, *claim);
  } else if (kind <= ADA_UNDECIDED && !variant->is_others) {
    ada_assume(&analysis->machine.facts, discriminant, variant->choices, step->location);
  }
}

static void visit_step(analysis *analysis, const ada_step *step) {
  if (analysis->purpose == PLACE_CHECKS && step->kind == ADA_STEP_STORE &&
      step->access->owner.address)
    ada_map_put(&analysis->set_tags, key_of(ada_reach_of(&analysis->machine, step->access).region),
                analysis);
  if (step->kind != ADA_STEP_READ && step->kind != ADA_STEP_SHOW) {
    ada_execute(&analysis->machine, step);
    return;
  }
  ada_reach reach = ada_reach_of(&analysis->machine, step->access);
  ADA_EACH (i, reach.claims)
    if (analysis->purpose != PLACE_CHECKS) {
      if (report_claim(analysis, &reach.claims.items[i], step))
        return;
    } else if (i >= reach.inherited && step->kind == ADA_STEP_READ) {
      place_check(analysis, &reach.claims.items[i], step);
    }
}

static void for_each_step(analysis *analysis, const ada_loop *loop,
                          void (*apply)(ada_machine *, const ada_step *)) {
  ADA_EACH (i, loop->body) {
    const ada_flow_block *block = &analysis->graph->blocks.items[loop->body.items[i]];
    ADA_EACH (j, block->steps)
      apply(&analysis->machine, &block->steps.items[j]);
  }
}

static void follow_edges(analysis *analysis, size_t index) {
  const ada_flow_block *block = &analysis->graph->blocks.items[index];
  ada_facts facts;
  ada_facts earlier;
  ADA_EACH (i, block->edges) {
    const ada_edge *edge = &block->edges.items[i];
    if (edge->target <= index)
      continue;
    ada_quantity *condition =
        edge->condition ? ada_evaluate(&analysis->machine, edge->condition) : NULL;
    ada_copy_facts(&facts, &analysis->machine.facts);
    if (edge->is_abnormal)
      ada_forget_changeable(&facts);
    else if (condition && !ada_assume(&facts, condition, edge->values, edge->location))
      continue;
    if (analysis->entries[edge->target]) {
      ada_restore_facts(&earlier, analysis->entries[edge->target]);
      ada_join_facts(&facts, &earlier);
    }
    analysis->entries[edge->target] = ada_save_facts(&facts);
  }
}

static void visit_block(analysis *analysis, size_t index) {
  const ada_loop *loop = &analysis->loops[index];
  ada_facts *facts = &analysis->machine.facts;
  ada_forget_all(facts);
  if (analysis->entries[index])
    ada_restore_facts(facts, analysis->entries[index]);
  else if (index && !loop->is_unknown)
    return;
  if (loop->is_unknown) {
    ada_forget_changeable(facts);
  } else {
    for_each_step(analysis, loop, ada_forget_effect);
    for_each_step(analysis, loop, ada_allow_for_write);
  }
  ADA_EACH (i, analysis->graph->blocks.items[index].steps)
    visit_step(analysis, &analysis->graph->blocks.items[index].steps.items[i]);
  follow_edges(analysis, index);
}

static void run(analysis *analysis, purpose purpose) {
  ada_graph *graph = analysis->graph;
  analysis->purpose = purpose;
  analysis->machine.is_lenient = purpose == FIND_UNGUARDED;
  analysis->entries = ADA_NEW_ARRAY(ada_saved_facts *, graph->blocks.count);
  ADA_EACH (i, graph->variables)
    graph->variables.items[i]->value = NULL;
  ADA_EACH (i, graph->blocks)
    visit_block(analysis, i);
}

static void ask_for_checks(const ada_flow_block *block) {
  ADA_EACH (i, block->steps) {
    const ada_step *step = &block->steps.items[i];
    for (size_t j = 0; step->kind == ADA_STEP_READ && j < step->access->guards.count; j++) {
      ada_flow_guard *guard = &step->access->guards.items[j];
      guard->needs_check = guard->discriminant && !step->access->is_unchecked;
    }
  }
}

void ada_analyze(ada_graph *graph) {
  analysis analysis = {.graph = graph, .loops = ada_find_loops(graph)};
  if (ada_options.severity[ADA_WARN_WRONG_VARIANT] != ADA_SILENT)
    run(&analysis, FIND_WRONG_VARIANTS);
  if (ada_options.severity[ADA_WARN_UNGUARDED] != ADA_SILENT)
    run(&analysis, FIND_UNGUARDED);
  if (!ada_options.check)
    return;
  ADA_EACH (i, graph->blocks)
    ask_for_checks(&graph->blocks.items[i]);
  run(&analysis, PLACE_CHECKS);
  ADA_EACH (i, analysis.waiting)
    if (ada_map_get(&analysis.set_tags, key_of(analysis.waiting.items[i].tag)))
      analysis.waiting.items[i].flow->needs_check = false;
}
