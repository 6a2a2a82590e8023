/* The warnings `unguarded` and `unguarded-write`: nothing has established the tag of a variant that
   is used. Each use is reported once, and then taken to be right. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/state/conditions.h"
#include "core/flow/verdicts/deferred.h"
#include "core/flow/verdicts/uses.h"

/* The variants that the present step stores to, though no tag selects them. */
static ada_claims unproved;

/* An earlier use of the variant has been judged already. */
static ada_verdict judge_write(ada_evaluator *evaluator, const ada_claim *claim) {
  if (ada_judge_by_declaration(evaluator, claim).liveness != ADA_UNDECIDED ||
      ada_was_read(&evaluator->facts, claim))
    return (ada_verdict){.liveness = ADA_LIVE};
  return ada_judge_by_discriminant(evaluator, claim);
}

/* A cast from a header states the variant. For a read, some tag must have guarded the pointer. */
static bool is_stated_by_cast(ada_use use, ada_verdict verdict) {
  return use.claim->flow->is_cast && !verdict.location &&
         (use.site.may_write || use.claim->part.base->is_payload);
}

static bool clears_null_variant(ada_use use, ada_verdict verdict) {
  return use.stores_zero && ada_is_dead_by(verdict, ADA_BY_DISCRIMINANT) &&
         !ada_selects_member(use.claim, verdict.values);
}

/* LEFT is the precondition that has the callers judge it, or null. */
static void defer_write(ada_analysis *analysis, ada_use use, ada_verdict verdict,
                        ada_precondition *left) {
  unsigned effects = ADA_SETS_TAG;
  if (use.precondition)
    effects |= ADA_IN_ANY_ITERATION | (use.stores_zero ? ADA_STORES_PAYLOAD : 0);
  ada_defer(analysis,
            (ada_deferred){*use.claim, effects,
                           left ? NULL : ada_find_unguarded(use.site, use.claim, verdict),
                           ada_callees_use(use), left, .is_for_callee = use.precondition});
}

static bool judge(ada_analysis *analysis, ada_use use) {
  ada_evaluator *evaluator = &analysis->evaluator;
  ada_verdict verdict = (use.site.may_write ? judge_write : ada_judge)(evaluator, use.claim);
  if (ada_is_live_by(verdict, ADA_BY_STALE_WRITE))
    ada_mark_read(evaluator, use.claim, use.site.location);
  if (verdict.liveness == ADA_LIVE || !use.claim->tag.base || is_stated_by_cast(use, verdict) ||
      clears_null_variant(use, verdict))
    return false;
  ada_precondition *left = verdict.liveness == ADA_UNDECIDED && ada_knows_callers(analysis->body)
                               ? ada_leave_to_callers(analysis, use)
                               : NULL;
  if (use.site.may_write)
    defer_write(analysis, use, verdict, left);
  else if (left)
    ada_add_precondition(analysis, left);
  else
    ada_report_once(ada_find_unguarded(use.site, use.claim, verdict), ada_callees_use(use));
  ada_mark_read(evaluator, use.claim, use.site.location);
  return !left;
}

/* As things stand where the callee gets there, if it can. */
static bool judge_callees_use(ada_analysis *analysis, ada_use use) {
  ada_facts *facts = &analysis->evaluator.facts;
  ada_saved_facts *before = ada_save_facts(facts);
  bool is_at_fault = ada_assume_bounds(facts, use.precondition->bounds) && judge(analysis, use);
  ada_restore_facts(facts, before);
  if (is_at_fault)
    ada_mark_read(&analysis->evaluator, use.claim, use.site.location);
  return is_at_fault;
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  ada_judge_access(analysis, step, lvalue, ADA_STORES | ADA_OTHER_USES, judge);
}

static void before_call(ada_analysis *analysis, ada_invocation *invocation) {
  ada_judge_call(analysis, invocation, ADA_STORES | ADA_OTHER_USES, judge_callees_use);
}

static void before_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  (void)step;
  unproved.count = 0;
  for (size_t i = 0; change->is_unproved && i < change->claims.count; i++)
    if (!ada_is_proved(&analysis->evaluator, &change->claims.items[i]))
      ADA_PUSH(unproved, change->claims.items[i]);
}

static void after_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  (void)change;
  ADA_EACH (i, unproved)
    ada_mark_read(&analysis->evaluator, &unproved.items[i], step->location);
}

const ada_checker ada_unguarded_checker = {
    &ada_optimistic_model, .before_access = before_access, .before_call = before_call,
    .before_change = before_change, .after_change = after_change};
