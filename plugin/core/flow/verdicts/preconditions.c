#include "core/flow/verdicts/preconditions.h"

enum {
  MOST_PRECONDITIONS = 48,
  MOST_OBLIGATIONS = 64,
  MOST_CONDITIONS = 8,
  MOST_BLOCKS_FOLLOWED = 64
};

bool ada_knows_callers(const ada_body *body) {
  return !body->is_open && (body->is_called || body->is_inline);
}

void ada_withdraw(ada_deferred_use *use) {
  use->may_be_right = true;
  if (use->finding)
    use->finding->is_withdrawn = true;
}

void ada_report_once(ada_finding *finding, ada_deferred_use *use) {
  if (!use)
    return;
  finding->is_withdrawn |= use->is_reported;
  use->is_reported = true;
}

static void add_condition(ada_precondition *precondition, ada_bound condition) {
  precondition->is_optional |=
      !condition.quantity->is_entry || precondition->conditions.count == MOST_CONDITIONS;
  if (!precondition->is_optional)
    ADA_PUSH(precondition->conditions, condition);
}

static void add_path_conditions(const ada_analysis *analysis, ada_precondition *precondition) {
  size_t block = analysis->block;
  for (int i = 0; block && !precondition->is_optional; i++) {
    const ada_block_state *state = &analysis->blocks[block];
    size_t equivalent = analysis->graph->control_equivalents[block];
    if (equivalent < block && analysis->blocks[equivalent].is_visited) {
      block = equivalent;
      continue;
    }
    precondition->is_optional = !state->has_first_edge || i > MOST_BLOCKS_FOLLOWED;
    if (state->condition.quantity)
      add_condition(precondition, state->condition);
    block = state->from;
  }
}

/* Without a discriminant, a caller judges by what it wrote or read, if that still holds. */
static bool is_as_on_entry(ada_analysis *analysis, const ada_claim *claim,
                           const ada_quantity *discriminant) {
  if (discriminant)
    return discriminant->is_entry && (claim->part.base->is_entry || !claim->tag.base);
  return claim->part.base->is_entry && !analysis->evaluator.facts.epoch;
}

ada_precondition *ada_precondition_for(ada_analysis *analysis, const ada_claim *claim,
                                       const ada_precondition *passed_on) {
  ada_quantity *discriminant = ada_discriminant_of(&analysis->evaluator, claim);
  if (analysis->summary->preconditions.count >= MOST_PRECONDITIONS ||
      !is_as_on_entry(analysis, claim, discriminant))
    return NULL;
  ada_precondition *precondition = ADA_NEW(ada_precondition);
  *precondition = (ada_precondition){.claim = *claim,
                                     .bounds = ada_entry_bounds(&analysis->evaluator.facts),
                                     .is_optional = passed_on && passed_on->is_optional,
                                     .is_late = analysis->evaluator.has_run_unseen ||
                                                (passed_on && passed_on->is_late)};
  precondition->claim.self = NULL;
  precondition->claim.dynamic = discriminant;
  for (size_t i = 0; passed_on && i < passed_on->conditions.count; i++)
    add_condition(precondition, passed_on->conditions.items[i]);
  add_path_conditions(analysis, precondition);
  return precondition;
}

void ada_add_precondition(ada_analysis *analysis, const ada_precondition *precondition) {
  if (!precondition->use->is_dead && (analysis->body->is_open || analysis->body->is_inline))
    ada_withdraw(precondition->use);
  if (analysis->summary->preconditions.count < 2 * (size_t)MOST_PRECONDITIONS)
    ADA_PUSH(analysis->summary->preconditions, *precondition);
  else
    ada_withdraw(precondition->use);
}

ada_precondition *ada_obligation_for(const ada_analysis *analysis, const ada_claim *claim,
                                     ada_finding *finding) {
  if (!claim->tag.base || !claim->tag.base->is_entry || !claim->part.base->is_entry)
    return NULL;
  ada_precondition *precondition = ADA_NEW(ada_precondition);
  *precondition =
      (ada_precondition){.use = ADA_NEW(ada_deferred_use), .claim = *claim, .is_optional = true};
  *precondition->use = (ada_deferred_use){.finding = finding, .is_dead = true};
  precondition->claim.self = precondition->claim.dynamic = NULL;
  return analysis->summary->preconditions.count < MOST_OBLIGATIONS ? precondition : NULL;
}

ada_precondition *ada_translate_precondition(ada_invocation *invocation,
                                             const ada_precondition *own) {
  ada_precondition *precondition = ADA_NEW(ada_precondition);
  *precondition = *own;
  precondition->claim.part = ada_translate_region(invocation, own->claim.part);
  precondition->claim.tag = ada_translate_region(invocation, own->claim.tag);
  precondition->claim.dynamic =
      own->claim.dynamic ? ada_translate(invocation, own->claim.dynamic) : NULL;
  precondition->stored = own->stored ? ada_translate(invocation, own->stored) : NULL;
  precondition->bounds = ada_translate_bounds(invocation, own->bounds);
  precondition->conditions = ada_translate_bounds(invocation, own->conditions);
  return precondition;
}
