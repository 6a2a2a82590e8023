#include "core/flow/verdicts/uses.h"

#include "core/base/suppressions.h"

static ada_use_kind kind_of_use(const ada_step *step) {
  if (step->kind == ADA_STEP_READ)
    return ADA_USE_READ;
  return ada_is_store(step) ? ADA_USE_STORE : ADA_USE_ADDRESS;
}

void ada_judge_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue,
                      unsigned kinds, ada_use_judge *judge) {
  if (!lvalue->claims.count || !ada_is_use(step) || step->may_go_unused ||
      !(kinds >> kind_of_use(step) & 1))
    return;
  ada_use use = {{analysis->body, step->location, kind_of_use(step),
                  .may_write = ada_is_store(step) || step->kind == ADA_STEP_LEND},
                 .stores_zero = step->stores_zero || step->kind == ADA_STEP_CLEAR,
                 .bytes = lvalue->region};
  if (step->kind == ADA_STEP_STORE && step->value && step->value->bits)
    use.stored = ada_evaluate(&analysis->evaluator, step->value);
  ADA_EACH (i, lvalue->claims) {
    use.claim = &lvalue->claims.items[i];
    if (judge(analysis, use))
      return;
  }
}

void ada_judge_call(ada_analysis *analysis, ada_invocation *invocation, unsigned kinds,
                    ada_use_judge *judge) {
  const ada_summary *summary = invocation->summary;
  int budget = invocation->budget;
  for (size_t i = 0; summary && i < summary->preconditions.count; i++) {
    const ada_deferred_use *own = summary->preconditions.items[i].use;
    if (!(kinds >> own->kind & 1))
      continue;
    ada_precondition *required =
        ada_translate_precondition(invocation, &summary->preconditions.items[i]);
    ada_quantity *stored = required->stored;
    judge(analysis, (ada_use){{analysis->body, invocation->location, own->kind,
                               invocation->call->callee, own->location, own->may_write},
                              &required->claim,
                              required,
                              stored && stored->value && !mpz_sgn(stored->value),
                              stored,
                              required->claim.part});
    invocation->budget = budget;
  }
}

bool ada_is_unconditional(ada_use use) {
  return !use.precondition ||
         (!use.precondition->is_optional && !use.precondition->conditions.count);
}

ada_deferred_use *ada_callees_use(ada_use use) {
  return use.precondition ? use.precondition->use : NULL;
}

ada_precondition *ada_leave_to_callers(ada_analysis *analysis, ada_use use) {
  if (analysis->body->is_suppressed || ada_is_line_suppressed(use.site.location))
    return NULL;
  ada_precondition *precondition = ada_precondition_for(analysis, use.claim, use.precondition);
  if (!precondition)
    return NULL;
  precondition->stored = use.stored && use.stored->is_entry ? use.stored : NULL;
  precondition->use = ada_callees_use(use);
  if (!precondition->use) {
    precondition->use = ADA_NEW(ada_deferred_use);
    *precondition->use =
        (ada_deferred_use){use.site.kind, use.site.location, .may_write = use.site.may_write};
  }
  return precondition;
}
