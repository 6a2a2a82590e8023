/* Takes the functions of a unit bottom up, so that each call finds its callee summarized. */
#include "core/flow/flow.h"

#include "core/base/options.h"
#include "core/flow/analysis.h"
#include "core/flow/calls.h"
#include "core/flow/elision.h"
#include "core/flow/loops.h"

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

static void add_members(mpz_t to, ada_member_set members) {
  if (members)
    mpz_ior(to, to, members);
}

static bool is_own_object(const ada_term *address) {
  while (address->kind == ADA_T_ADVANCE || address->kind == ADA_T_ADDRESS)
    address = address->kind == ADA_T_ADVANCE ? address->left : address->access->place.address;
  return address->kind == ADA_T_OBJECT && !address->variable->is_global;
}

static void add_own_writes(ada_body *body, const ada_step *step) {
  ada_writes *writes = &body->writes;
  const ada_access *access = step->access;
  if (step->call && ada_is_seen(step->call)) {
    ADA_PUSH(body->callees, (ada_body *)step->call->callee);
  } else if (step->call && !step->call->is_pure) {
    add_members(writes->members, step->call->reaches);
    writes->runs_unseen = true;
    writes->is_barrier |= step->call->is_barrier;
  } else if ((step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_CLEAR) &&
             !is_own_object(access->place.address)) {
    add_members(writes->members, access->touches);
    add_members(writes->cleared, step->kind == ADA_STEP_CLEAR ? access->touches : NULL);
    if (access->member)
      mpz_setbit(writes->members, access->member);
    writes->is_raw |= !access->member || access->guards.count;
  }
}

/* A function that calls itself, by any route, has a call that no summary can judge. */
static void visit(ada_bodies *bottom_up, ada_body *body) {
  body->is_open |= body->state == ADA_BEING_VISITED;
  if (body->state != ADA_NOT_VISITED)
    return;
  body->state = ADA_BEING_VISITED;
  mpz_inits(body->writes.members, body->writes.cleared, NULL);
  body->writes.is_raw = body->graph->has_pun;
  ADA_EACH (i, body->graph->blocks)
    ADA_EACH (j, body->graph->blocks.items[i].steps)
      add_own_writes(body, &body->graph->blocks.items[i].steps.items[j]);
  ADA_EACH (i, body->callees) {
    body->callees.items[i]->is_called = true;
    visit(bottom_up, body->callees.items[i]);
  }
  body->state = ADA_VISITED;
  ADA_PUSH(*bottom_up, body);
}

static size_t weight_of(const ada_writes *writes) {
  return mpz_popcount(writes->members) + mpz_popcount(writes->cleared) + writes->is_raw +
         writes->runs_unseen + writes->is_barrier;
}

/* Returns whether that added anything. */
static bool add_callees_writes(ada_body *body) {
  ada_writes *writes = &body->writes;
  size_t before = weight_of(writes);
  ADA_EACH (i, body->callees) {
    const ada_writes *more = &body->callees.items[i]->writes;
    add_members(writes->members, more->members);
    add_members(writes->cleared, more->cleared);
    writes->is_raw |= more->is_raw;
    writes->runs_unseen |= more->runs_unseen;
    writes->is_barrier |= more->is_barrier;
  }
  return weight_of(writes) != before;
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
  /* Only recursion needs more than one round that adds anything. */
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    ADA_EACH (i, bottom_up)
      has_grown |= add_callees_writes(bottom_up.items[i]);
  }
  for (ada_purpose purpose = ADA_FIND_FAULTS; purpose < ADA_PLACE_CHECKS; purpose++)
    if (wants(purpose))
      analyze_all(bottom_up, purpose, tags);
  ada_report_findings();
}
