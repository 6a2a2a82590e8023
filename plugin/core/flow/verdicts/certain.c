#include "core/flow/verdicts/certain.h"

#include "core/flow/state/conditions.h"

/* The object's own pointer is taken not to be null. */
static void drop_met_conditions(const ada_facts *facts, ada_precondition *precondition) {
  ada_facts given;
  ada_copy_facts(&given, facts);
  ada_quantity *object = precondition->claim.part.base;
  ada_assume(&given, object, ada_choices_subtract(ada_all_values(object), ada_truth_value(false)),
             0);
  ADA_REMOVE_IF(ada_bound, precondition->conditions.items, precondition->conditions.count,
                condition, ada_is_certain(&given, condition->quantity, condition->values));
}

/* The callee took its unseen calls to leave the object alone, and could not know that it is
 * exposed. */
static bool may_have_changed_in_callee(const ada_analysis *analysis, ada_use use) {
  return use.site.callee->writes.runs_unseen && use.precondition->is_late &&
         ada_is_exposed(&analysis->evaluator.facts.escaped, use.claim->part);
}

static void pass_on_obligation(ada_analysis *analysis, ada_use use) {
  ada_deferred_use *own = use.precondition->use;
  ada_defer(analysis,
            (ada_deferred){*use.claim, ADA_SETS_TAG | ADA_IN_ANY_ITERATION, .use = own,
                           .precondition = ada_obligation_for(analysis, use.claim, own->finding),
                           .is_for_callee = true});
}

bool ada_judge_certainly(ada_analysis *analysis, ada_use use, ada_verdict_on *verdict_on,
                         ada_use_judge *judge) {
  ada_evaluator *evaluator = &analysis->evaluator;
  ada_deferred_use *own = ada_callees_use(use);
  if (own && own->is_dead) {
    pass_on_obligation(analysis, use);
    return false;
  }
  if (own && may_have_changed_in_callee(analysis, use)) {
    ada_withdraw(own);
    return false;
  }
  if (own && use.precondition->conditions.count)
    drop_met_conditions(&evaluator->facts, use.precondition);
  if (ada_is_unconditional(use))
    return judge(analysis, use);
  /* Under the callee's own tests, it may be only this caller's vagueness that makes it dead. */
  bool was_dead = verdict_on(evaluator, use).liveness == ADA_DEAD;
  ada_saved_facts *before = ada_save_facts(&evaluator->facts);
  if (ada_assume_bounds(&evaluator->facts, use.precondition->bounds)) {
    if (!was_dead && verdict_on(evaluator, use).liveness == ADA_DEAD)
      ada_withdraw(use.precondition->use);
    else
      judge(analysis, use);
  }
  ada_restore_facts(&evaluator->facts, before);
  return false;
}

ada_finding *ada_report_dead(ada_use use, ada_verdict verdict) {
  ada_deferred_use *own = ada_callees_use(use);
  bool is_optional = own && !ada_is_unconditional(use);
  if (is_optional && (own->may_be_right || own->finding))
    return NULL;
  ada_finding *finding = ada_find_dead(use.site, use.claim, verdict);
  if (is_optional)
    own->finding = finding;
  else if (own)
    ada_withdraw(own);
  return finding;
}

bool ada_is_tag_assigned(ada_analysis *analysis, const ada_claim *claim) {
  const ada_quantity *discriminant = ada_discriminant_of(&analysis->evaluator, claim);
  return discriminant && discriminant->value;
}

void ada_defer_until_tag(ada_analysis *analysis, ada_use use, ada_verdict verdict,
                         ada_finding *finding) {
  if (!finding || verdict.ground != ADA_BY_DISCRIMINANT)
    return;
  ada_deferred deferred = {*use.claim, .finding = finding, .is_for_callee = use.precondition};
  bool is_assigned = ada_is_tag_assigned(analysis, use.claim);
  if (is_assigned && ada_selects_member(use.claim, verdict.values)) {
    /* Nobody chooses a variant for an unknown function, or the next iteration, to choose another.
       But a function that sets up any kind of object may store a filler, for its caller to replace.
     */
    deferred.effects = ADA_SETS_TAG | (use.precondition ? ADA_STORES_PAYLOAD : 0);
  } else {
    deferred.effects = ADA_MAY_SET_TAG | ADA_IN_ANY_ITERATION;
    deferred.precondition = ada_obligation_for(analysis, use.claim, finding);
    deferred.is_placeholder = is_assigned && analysis->body->is_called;
  }
  ada_defer(analysis, deferred);
}

void ada_accept(ada_analysis *analysis, ada_use use, ada_verdict verdict) {
  ada_precondition *left = verdict.liveness == ADA_UNDECIDED && !use.stores_zero
                               ? ada_leave_to_callers(analysis, use)
                               : NULL;
  if (!left && use.precondition)
    ada_withdraw(use.precondition->use);
  else if (left && use.site.kind == ADA_USE_READ)
    ada_add_precondition(analysis, left);
  else if (left && use.claim->tag.base)
    ada_defer(analysis,
              (ada_deferred){*use.claim, ADA_MAY_SET_TAG | ADA_IN_ANY_ITERATION, .use = left->use,
                             .precondition = left, .is_for_callee = use.precondition});
}
