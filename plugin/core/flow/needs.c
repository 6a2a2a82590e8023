#include "core/flow/needs.h"

enum { MOST_NEEDS = 48, MOST_CONDITIONS = 8, MOST_BLOCKS_FOLLOWED = 64 };

bool ada_knows_callers(const ada_body *body) {
  return !body->is_open && (body->is_called || body->is_inline);
}

void ada_acquit(ada_origin *origin) {
  origin->may_be_right = true;
  if (origin->finding)
    origin->finding->is_withdrawn = true;
}

void ada_report_once(ada_finding *finding, ada_origin *origin) {
  if (!origin)
    return;
  finding->is_withdrawn |= origin->is_reported;
  origin->is_reported = true;
}

static void add_condition(ada_need *need, ada_bound condition) {
  need->is_optional |= !condition.quantity->is_entry || need->conditions.count == MOST_CONDITIONS;
  if (!need->is_optional)
    ADA_PUSH(need->conditions, condition);
}

static void add_way_in(const ada_analysis *analysis, ada_need *need) {
  size_t block = analysis->block;
  for (int i = 0; block && !need->is_optional; i++) {
    const ada_block_state *state = &analysis->blocks[block];
    size_t forerunner = analysis->graph->forerunners[block];
    if (forerunner < block && analysis->blocks[forerunner].is_visited) {
      block = forerunner;
      continue;
    }
    need->is_optional = !state->has_way_in || i > MOST_BLOCKS_FOLLOWED;
    if (state->condition.quantity)
      add_condition(need, state->condition);
    block = state->from;
  }
}

/* Without a discriminant, a caller judges by what it wrote or read, if that still holds. */
static bool is_as_on_entry(ada_analysis *analysis, const ada_claim *claim,
                           const ada_quantity *discriminant) {
  if (discriminant)
    return discriminant->is_entry && (claim->part.base->is_entry || !claim->tag.base);
  return claim->part.base->is_entry && !analysis->machine.facts.epoch;
}

ada_need *ada_need_for(ada_analysis *analysis, const ada_claim *claim, const ada_need *passed_on) {
  ada_quantity *discriminant = ada_discriminant_of(&analysis->machine, claim);
  if (analysis->summary->needs.count >= MOST_NEEDS ||
      !is_as_on_entry(analysis, claim, discriminant))
    return NULL;
  ada_need *need = ADA_NEW(ada_need);
  *need =
      (ada_need){.claim = *claim,
                 .bounds = ada_entry_bounds(&analysis->machine.facts),
                 .is_optional = passed_on && passed_on->is_optional,
                 .is_late = analysis->machine.has_run_unseen || (passed_on && passed_on->is_late)};
  need->claim.self = NULL;
  need->claim.dynamic = discriminant;
  for (size_t i = 0; passed_on && i < passed_on->conditions.count; i++)
    add_condition(need, passed_on->conditions.items[i]);
  add_way_in(analysis, need);
  return need;
}

void ada_add_need(ada_analysis *analysis, const ada_need *need) {
  if (!need->origin->is_dead && (analysis->body->is_open || analysis->body->is_inline))
    ada_acquit(need->origin);
  if (analysis->summary->needs.count < 2 * (size_t)MOST_NEEDS)
    ADA_PUSH(analysis->summary->needs, *need);
  else
    ada_acquit(need->origin);
}
