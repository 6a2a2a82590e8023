/* Decides which reads need a run-time check. */
#include "core/base/options.h"
#include "core/base/suppressions.h"
#include "core/flow/checkers/checkers.h"
#include "core/flow/state/conditions.h"
#include "core/flow/verdicts/deferred.h"
#include "core/flow/verdicts/old_payload.h"

/* Reads of a variant that was written before a call had the object. */
static ada_claims after_calls;

static bool can_be_checked(const ada_step *step, const ada_flow_guard *guard) {
  return step->handle && guard->discriminant && !step->access->is_unchecked &&
         !ada_is_line_suppressed(step->location);
}

/* At first every read does, since the analysis may not reach it. */
static void start(ada_analysis *analysis) {
  const ada_graph *graph = analysis->graph;
  after_calls.count = 0;
  ADA_EACH (i, graph->blocks)
    ADA_EACH (j, graph->blocks.items[i].steps) {
      const ada_step *step = &graph->blocks.items[i].steps.items[j];
      for (size_t k = 0; step->kind == ADA_STEP_READ && k < step->access->guards.count; k++)
        step->access->guards.items[k].needs_check =
            can_be_checked(step, &step->access->guards.items[k]);
    }
}

/* After a check that stops the program if it fails, the tag is known. */
static void elide(ada_analysis *analysis, const ada_claim *claim, ada_verdict verdict,
                  ada_location location) {
  const ada_variant *variant = ada_variant_of(claim);
  claim->flow->needs_check &=
      !ada_is_live_by(verdict, ADA_BY_DISCRIMINANT) && !ada_is_live_by(verdict, ADA_BY_WRITE);
  ada_quantity *discriminant =
      claim->flow->needs_check ? ada_discriminant_of(&analysis->evaluator, claim) : NULL;
  if (!discriminant)
    return;
  if (ada_is_live_by(verdict, ADA_BY_STALE_WRITE) && claim->tag.base)
    ADA_PUSH(after_calls, *claim);
  else if (verdict.liveness != ADA_DEAD && !variant->is_others && !ada_options.recover)
    ada_assume(&analysis->evaluator.facts, discriminant, variant->choices, location);
}

static void allow_old_payload(ada_analysis *analysis, const ada_claim *claim, ada_old_payload old) {
  claim->flow->needs_check &= old != ADA_TO_RELEASE;
  if (old == ADA_TO_CONVERT)
    ada_defer(analysis,
              (ada_deferred){*claim, ADA_CONVERTS, .needs_check = &claim->flow->needs_check});
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  if (step->kind != ADA_STEP_READ && step->kind != ADA_STEP_SHOW)
    return;
  for (size_t i = lvalue->inherited; i < lvalue->claims.count; i++) {
    const ada_claim *claim = &lvalue->claims.items[i];
    ada_verdict verdict = ada_judge(&analysis->evaluator, claim);
    /* A function need not read what it is shown, so only an address that is surely dead counts. */
    if (step->kind == ADA_STEP_READ)
      elide(analysis, claim, verdict, step->location);
    else
      claim->flow->needs_check =
          can_be_checked(step, claim->flow) && ada_is_dead_by(verdict, ADA_BY_DISCRIMINANT);
    allow_old_payload(analysis, claim,
                      ada_old_payload_in(analysis, claim, lvalue->region, verdict));
  }
}

/* A function that sets the tag itself is taken to be still filling the object. */
static void finish(ada_analysis *analysis) {
  ADA_EACH (i, after_calls)
    if (ada_is_anticipated(analysis, (ada_point){0}, &after_calls.items[i],
                           ADA_SETS_TAG | ADA_IN_ANY_ITERATION))
      after_calls.items[i].flow->needs_check = false;
}

const ada_checker ada_elision_checker = {&ada_sound_model, .start = start,
                                         .before_access = before_access, .finish = finish};
