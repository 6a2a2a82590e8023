/* `record`: counts the accesses to annotated unions, and those whose variant something decides. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/verdicts/uses.h"
#include "core/inference/census.h"

static void count(const ada_claim *claim, ada_location location, bool is_judged) {
  ada_count_access(claim->flow->guard.object->subtype->type, ada_variant_of(claim)->part, location,
                   is_judged);
}

static bool is_decided(ada_analysis *analysis, const ada_claim *claim) {
  if (ada_judge_by_declaration(&analysis->evaluator, claim).liveness != ADA_UNDECIDED)
    return true;
  ada_verdict verdict = ada_judge_by_discriminant(&analysis->evaluator, claim);
  return verdict.liveness == ADA_DEAD ||
         (verdict.location && ada_choices_within(verdict.values, ada_variant_of(claim)->choices));
}

static bool judge(ada_analysis *analysis, ada_use use) {
  const ada_deferred_use *own = ada_callees_use(use);
  if (!own || !own->is_dead)
    count(use.claim, own ? own->location : use.site.location, is_decided(analysis, use.claim));
  return false;
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  ada_judge_access(analysis, step, lvalue, ADA_STORES | ADA_OTHER_USES, judge);
}

static void before_call(ada_analysis *analysis, ada_invocation *invocation) {
  ada_judge_call(analysis, invocation, ADA_STORES | ADA_OTHER_USES, judge);
}

/* A write that comes before its tag is judged when that is stored. */
static void before_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  const ada_facts *facts = &analysis->evaluator.facts;
  (void)step;
  for (size_t i = 0; change->content && change->content->value && i < facts->mark_count; i++)
    if (facts->marks[i].kind == ADA_MARK_WRITTEN &&
        ada_overlaps(facts->marks[i].tag, change->written))
      count(facts->marks[i].claims.items, facts->marks[i].location, true);
}

const ada_checker ada_census_checker = {&ada_default_model, .before_access = before_access,
                                        .before_call = before_call, .before_change = before_change};
