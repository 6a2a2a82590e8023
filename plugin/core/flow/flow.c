/* Takes the functions of a unit bottom up, so that each call finds its callee summarized. */
#include "core/flow/flow.h"

#include "core/base/options.h"
#include "core/flow/analysis.h"
#include "core/flow/calls.h"
#include "core/flow/elision.h"
#include "core/flow/loops.h"
#include "core/flow/writes.h"

/* A longer function is analyzed only if it has to do with an annotated type. */
enum { MOST_HELPER_BLOCKS = 24 };

static bool is_on(ada_warning warning) {
  return ada_options.severity[warning] != ADA_SILENT;
}

static bool wants(ada_purpose purpose) {
  if (purpose == ADA_FIND_UNGUARDED)
    return is_on(ADA_WARN_UNGUARDED) || is_on(ADA_WARN_UNGUARDED_WRITE);
  return is_on(ADA_WARN_WRONG_VARIANT) || is_on(ADA_WARN_DEAD_WRITE) || is_on(ADA_WARN_DEAD_BYTES);
}

bool ada_wants_flow_warnings(void) {
  return wants(ADA_FIND_FAULTS) || wants(ADA_FIND_UNGUARDED);
}

bool ada_wants_flow(void) {
  return ada_options.check || ada_wants_flow_warnings();
}

void ada_place_checks(ada_body *body, ada_member_set tags) {
  ada_find_shape(body->graph);
  ada_ask_for_checks(body->graph);
  ada_arena scratch = {0};
  ada_arena *outer = ada_arena_use(&scratch);
  ada_analyze(body, ADA_PLACE_CHECKS, tags);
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
  return summary && (summary->needs.count || summary->cells.count || summary->retagged.count ||
                     (summary->result && summary->result->is_tag));
}

static bool is_worth_analyzing(const ada_body *body, ada_purpose purpose) {
  ADA_EACH (i, body->callees)
    if (says_something_of_tags(body->callees.items[i]->summaries[purpose]))
      return true;
  return body->graph->has_annotated_access ||
         (body->is_called && body->graph->blocks.count <= MOST_HELPER_BLOCKS);
}

/* A summary keeps all that its analysis made, which is worth it only if it has a use. */
static void analyze_all(ada_bodies bottom_up, ada_purpose purpose, ada_member_set tags) {
  ada_arena *arenas = ADA_NEW_ARRAY(ada_arena, bottom_up.count);
  ADA_EACH (i, bottom_up) {
    ada_body *body = bottom_up.items[i];
    if (!is_worth_analyzing(body, purpose))
      continue;
    ada_find_shape(body->graph);
    ada_arena *outer = ada_arena_use(&arenas[i]);
    const ada_summary *summary = ada_analyze(body, purpose, tags);
    ada_arena_use(outer);
    if (body->is_called &&
        (body->graph->blocks.count <= MOST_HELPER_BLOCKS || says_something_of_tags(summary)))
      body->summaries[purpose] = summary;
    else
      ada_arena_release(&arenas[i]);
  }
  ADA_EACH (i, bottom_up)
    ada_arena_release(&arenas[i]);
}

void ada_analyze_unit(ada_bodies bodies, ada_member_set tags) {
  ada_bodies bottom_up = {0};
  ADA_EACH (i, bodies)
    visit(&bottom_up, bodies.items[i]);
  ada_find_writes(bottom_up);
  for (ada_purpose purpose = ADA_FIND_FAULTS; purpose < ADA_PLACE_CHECKS; purpose++)
    if (wants(purpose))
      analyze_all(bottom_up, purpose, tags);
  ada_report_findings();
}
