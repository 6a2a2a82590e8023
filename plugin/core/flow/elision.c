#include "core/flow/elision.h"

#include "core/base/options.h"
#include "core/base/suppressions.h"
#include "core/flow/conditions.h"
#include "core/flow/leftovers.h"
#include "core/flow/suspicions.h"

static bool can_be_checked(const ada_step *step, const ada_flow_guard *guard) {
  return guard->discriminant && !step->access->is_unchecked &&
         !ada_is_line_suppressed(step->location);
}

void ada_ask_for_checks(const ada_graph *graph) {
  ADA_EACH (i, graph->blocks)
    ADA_EACH (j, graph->blocks.items[i].steps) {
      const ada_step *step = &graph->blocks.items[i].steps.items[j];
      for (size_t k = 0; step->kind == ADA_STEP_READ && k < step->access->guards.count; k++)
        step->access->guards.items[k].needs_check =
            can_be_checked(step, &step->access->guards.items[k]);
    }
}

static void elide(ada_analysis *analysis, const ada_claim *claim, ada_verdict_kind kind,
                  ada_location location) {
  const ada_variant *variant = ada_variant_of(claim);
  claim->flow->needs_check &= kind != ADA_LIVE && kind != ADA_BEING_FILLED;
  ada_quantity *discriminant =
      claim->flow->needs_check ? ada_discriminant_of(&analysis->machine, claim) : NULL;
  if (!discriminant)
    return;
  if (kind == ADA_ONCE_FILLED && claim->tag.base)
    ADA_PUSH(analysis->excused_checks, *claim);
  else if (kind <= ADA_UNDECIDED && !variant->is_others && !ada_options.recover)
    ada_assume(&analysis->machine.facts, discriminant, variant->choices, location);
}

static void excuse_leftover(ada_analysis *analysis, const ada_claim *claim, ada_leftover leftover) {
  claim->flow->needs_check &= leftover != ADA_TO_RELEASE;
  if (leftover == ADA_TO_CONVERT)
    ada_suspect(analysis,
                (ada_suspicion){*claim, ADA_REFILL, .needs_check = &claim->flow->needs_check});
}

void ada_elide_checks(ada_analysis *analysis, const ada_step *step, const ada_reach *reach) {
  for (size_t i = reach->inherited; i < reach->claims.count; i++) {
    const ada_claim *claim = &reach->claims.items[i];
    ada_verdict verdict = ada_judge(&analysis->machine, claim);
    /* A function need not read what it is shown, so only an address that is dead for sure counts.
     */
    if (step->kind == ADA_STEP_READ)
      elide(analysis, claim, verdict.kind, step->location);
    else
      claim->flow->needs_check =
          can_be_checked(step, claim->flow) && verdict.kind == ADA_DEAD_BY_DISCRIMINANT;
    excuse_leftover(analysis, claim, ada_leftover_in(analysis, claim, reach->region, verdict));
  }
}

static const char *key_of(ada_region tag) {
  return ada_format("%p %lld", (void *)tag.base, (long long)tag.bit_offset);
}

void ada_settle_checks(const ada_analysis *analysis) {
  ada_map stored = {0};
  for (size_t i = 0; analysis->excused_checks.count && i < analysis->graph->blocks.count; i++)
    ADA_EACH (j, analysis->blocks[i].changes)
      ada_map_put(&stored, key_of(analysis->blocks[i].changes.items[j]->written), &stored);
  ADA_EACH (i, analysis->excused_checks)
    if (ada_map_get(&stored, key_of(analysis->excused_checks.items[i].tag)))
      analysis->excused_checks.items[i].flow->needs_check = false;
}
