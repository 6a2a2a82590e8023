/* Takes the functions of a unit bottom up, so that each call finds its callee summarized. */
#include "core/flow/unit.h"

#include "core/base/options.h"
#include "core/flow/checkers/checkers.h"
#include "core/flow/ir/shape.h"
#include "core/flow/summary/writes.h"
#include "core/flow/verdicts/findings.h"

/* A longer function is analyzed only if it has to do with a union. */
enum { MOST_HELPER_BLOCKS = 24 };

bool ada_wants_flow(ada_focus focus) {
  return (ada_options.check && focus == ADA_ANNOTATED_UNIONS) || ada_runs_for(focus, NULL).count;
}

void ada_place_checks(ada_body *body, ada_member_set tags) {
  ada_find_shape(body->graph);
  ada_arena scratch = {0};
  ada_arena *outer = ada_arena_use(&scratch);
  ada_run run = ada_run_for_checks(tags);
  ada_analyze(&run, body);
  ada_arena_use(outer);
  ada_arena_release(&scratch);
}

static void list_callees(ada_body *body) {
  ADA_EACH (i, body->graph->blocks)
    ADA_EACH (j, body->graph->blocks.items[i].steps) {
      const ada_call *call = body->graph->blocks.items[i].steps.items[j].call;
      if (call && ada_is_seen(call))
        ADA_PUSH(body->callees, (ada_body *)call->callee);
    }
}

/* A function that calls itself, by any route, has a call that no summary can judge. */
static void visit(ada_bodies *bottom_up, ada_body *body) {
  body->is_open |= body->state == ADA_BEING_VISITED;
  if (body->state != ADA_NOT_VISITED)
    return;
  body->state = ADA_BEING_VISITED;
  list_callees(body);
  ADA_EACH (i, body->callees) {
    body->callees.items[i]->is_called = true;
    visit(bottom_up, body->callees.items[i]);
  }
  body->state = ADA_VISITED;
  ADA_PUSH(*bottom_up, body);
}

static bool says_something_of_tags(const ada_summary *summary) {
  for (size_t i = 0; summary && i < summary->bounds.count; i++)
    if (summary->bounds.items[i].quantity->is_tag)
      return true;
  return summary && (summary->preconditions.count || summary->cells.count ||
                     summary->retagged.count || (summary->result && summary->result->is_tag));
}

static bool is_worth_analyzing(const ada_body *body) {
  ADA_EACH (i, body->callees)
    if (says_something_of_tags(body->callees.items[i]->summary))
      return true;
  return body->graph->has_union_access || ada_options.dump_flow ||
         (body->is_called && body->graph->blocks.count <= MOST_HELPER_BLOCKS);
}

/* A summary keeps all that its analysis made, which is worth it only if it has a use. */
static void analyze_all(ada_bodies bottom_up, const ada_run *run) {
  ada_arena *arenas = ADA_NEW_ARRAY(ada_arena, bottom_up.count);
  ADA_EACH (i, bottom_up) {
    ada_body *body = bottom_up.items[i];
    if (!is_worth_analyzing(body))
      continue;
    ada_find_shape(body->graph);
    ada_arena *outer = ada_arena_use(&arenas[i]);
    const ada_summary *summary = ada_analyze(run, body);
    ada_arena_use(outer);
    if (body->is_called &&
        (body->graph->blocks.count <= MOST_HELPER_BLOCKS || says_something_of_tags(summary)))
      body->summary = summary;
    else
      ada_arena_release(&arenas[i]);
  }
  ADA_EACH (i, bottom_up) {
    bottom_up.items[i]->summary = NULL;
    ada_arena_release(&arenas[i]);
  }
}

void ada_analyze_unit(ada_focus focus, ada_bodies bodies, ada_member_set tags) {
  ada_runs runs = ada_runs_for(focus, tags);
  if (!runs.count)
    return;
  ada_bodies bottom_up = {0};
  ADA_EACH (i, bodies)
    visit(&bottom_up, bodies.items[i]);
  ada_find_writes(bottom_up);
  ADA_EACH (i, runs)
    analyze_all(bottom_up, &runs.items[i]);
}
