#include "core/flow/summary/writes.h"

/* Whether it points into memory that did not exist before the function was called. */
static bool is_own_object(const ada_term *address) {
  while (address->kind == ADA_T_ADVANCE || address->kind == ADA_T_ADDRESS ||
         (address->kind == ADA_T_CAST && address->left->is_pointer))
    address = address->kind == ADA_T_ADDRESS ? address->access->place.address : address->left;
  if (address->kind == ADA_T_VARIABLE)
    return !address->variable->parameter && !address->variable->may_be_old;
  return address->kind == ADA_T_OBJECT && !address->variable->is_global;
}

static bool assigns_own_object(const ada_step *step) {
  if (step->call)
    return step->call->is_allocation ||
           (ada_is_seen(step->call) && step->call->callee->returns_own_object);
  return step->value->is_pointer &&
         (step->value->kind == ADA_T_CONSTANT ? !mpz_sgn(step->value->value)
                                              : is_own_object(step->value));
}

/* Returns whether it found any more. */
static bool find_old_pointers(const ada_graph *graph) {
  bool has_found = false;
  ADA_EACH (i, graph->blocks)
    ADA_EACH (j, graph->blocks.items[i].steps) {
      const ada_step *step = &graph->blocks.items[i].steps.items[j];
      if (step->variable && !step->variable->may_be_old && !assigns_own_object(step))
        has_found = step->variable->may_be_old = true;
    }
  return has_found;
}

static void settle_pointers(const ada_graph *graph) {
  enum { MOST_ROUNDS = 8 };
  for (int round = 0; round < MOST_ROUNDS; round++)
    if (!find_old_pointers(graph))
      return;
  ADA_EACH (i, graph->variables)
    graph->variables.items[i]->may_be_old = true;
}

static void add_members(mpz_t to, ada_member_set members) {
  if (members)
    mpz_ior(to, to, members);
}

static void add_own_writes(ada_writes *writes, const ada_step *step) {
  const ada_access *access = step->access;
  writes->is_nondeterministic |=
      step->call ? step->call->is_allocation : access && access->is_volatile;
  if (step->call && !ada_is_seen(step->call) && !step->call->is_pure) {
    add_members(writes->members, step->call->reaches);
    writes->runs_unseen = true;
    writes->is_barrier |= step->call->is_barrier;
  } else if (access && ada_is_store(step) && !is_own_object(access->place.address)) {
    add_members(writes->members, access->touches);
    add_members(writes->cleared, step->kind == ADA_STEP_CLEAR ? access->touches : NULL);
    if (access->member)
      mpz_setbit(writes->members, access->member);
    writes->is_raw |= !access->member || access->guards.count;
  }
}

static void find_own_writes(ada_body *body) {
  const ada_graph *graph = body->graph;
  settle_pointers(graph);
  body->returns_own_object = graph->result && is_own_object(graph->result);
  mpz_inits(body->writes.members, body->writes.cleared, NULL);
  body->writes.is_raw = graph->has_pun;
  body->writes.is_nondeterministic = graph->has_input;
  ADA_EACH (i, graph->blocks)
    ADA_EACH (j, graph->blocks.items[i].steps)
      add_own_writes(&body->writes, &graph->blocks.items[i].steps.items[j]);
}

static size_t weight_of(const ada_writes *writes) {
  return mpz_popcount(writes->members) + mpz_popcount(writes->cleared) + writes->is_raw +
         writes->runs_unseen + writes->is_barrier + writes->is_nondeterministic;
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
    writes->is_nondeterministic |= more->is_nondeterministic;
  }
  return weight_of(writes) != before;
}

void ada_find_writes(ada_bodies bottom_up) {
  ADA_EACH (i, bottom_up)
    find_own_writes(bottom_up.items[i]);
  /* Only recursion needs more than one round that adds anything. */
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    ADA_EACH (i, bottom_up)
      has_grown |= add_callees_writes(bottom_up.items[i]);
  }
}
