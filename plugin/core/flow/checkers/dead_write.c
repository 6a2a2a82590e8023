/* The warning `dead-write`: a store to a dead variant, or one that the next store to the union or
   to its tag undoes before anything can read it. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/verdicts/certain.h"
#include "core/flow/verdicts/overwrites.h"
#include "core/flow/verdicts/reliance.h"
#include "core/flow/verdicts/stray_zeros.h"

typedef struct unread_write {
  const ada_claim *claim;
  ada_location location;
} unread_write;

typedef ADA_VECTOR(unread_write) unread_writes;

/* The writes under the tag that the present step stores to. */
static unread_writes retagged;

/* A store does not depend on what was written or read before it. The host has judged one against a
   static constraint. */
static ada_verdict verdict_on(ada_evaluator *evaluator, ada_use use) {
  ada_verdict declared = ada_judge_by_declaration(evaluator, use.claim);
  return declared.liveness == ADA_UNDECIDED ? ada_judge_by_discriminant(evaluator, use.claim)
                                            : (ada_verdict){ADA_LIVE, .ground = declared.ground};
}

/* Zeros are stored to clear a union, through whichever member. */
static bool is_clearing(ada_analysis *analysis, ada_use use, ada_verdict verdict) {
  return use.stores_zero && (ada_is_tag_assigned(analysis, use.claim) ||
                             !ada_selects_member(use.claim, verdict.values));
}

static bool judge(ada_analysis *analysis, ada_use use) {
  ada_verdict verdict = verdict_on(&analysis->evaluator, use);
  ada_judge_by_former_tag(analysis, use, verdict);
  ada_note_filling(analysis, use, verdict);
  bool is_at_fault = verdict.liveness == ADA_DEAD && !is_clearing(analysis, use, verdict);
  if (is_at_fault)
    ada_defer_until_tag(analysis, use, verdict, ada_report_dead(use, verdict));
  else
    ada_accept(analysis, use, verdict);
  return is_at_fault;
}

static bool judge_use(ada_analysis *analysis, ada_use use) {
  return ada_judge_certainly(analysis, use, verdict_on, judge);
}

static void add_if_tagged_by(unread_writes *all, ada_region tag, unread_write write) {
  const ada_source *source = write.claim->flow->guard.source;
  if (source && !source->value && ada_overlaps(write.claim->tag, tag))
    ADA_PUSH(*all, write);
}

/* A store to the live variant leaves no mark. If it is of a constant, it may be tidying up. */
static unread_writes writes_under(const ada_analysis *analysis, ada_region tag) {
  const ada_facts *facts = &analysis->evaluator.facts;
  ada_recent_stores recent_stores = ada_unread_stores();
  unread_writes all = {0};
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].is_unread && facts->marks[i].certainty == ADA_CERTAIN)
      add_if_tagged_by(&all, tag,
                       (unread_write){facts->marks[i].claims.items, facts->marks[i].location});
  for (size_t i = recent_stores.count; !all.count && i-- > 0;) {
    ada_recent_store store = recent_stores.items[i];
    for (size_t j = 0; !ada_stores_constant(store.step) && j < store.claims.count; j++)
      add_if_tagged_by(&all, tag, (unread_write){&store.claims.items[j], store.step->location});
  }
  return all;
}

/* A variant was written, and now its tag has been. */
static void judge_retagged(ada_analysis *analysis, unread_write write, ada_location location) {
  const ada_claim *claim = write.claim;
  ada_verdict verdict = ada_judge_by_discriminant(&analysis->evaluator, claim);
  if (verdict.liveness != ADA_DEAD || !ada_selects_member(claim, verdict.values))
    return;
  verdict.location = location;
  ada_finding *finding = ada_find_dead(
      (ada_use_site){analysis->body, write.location, ADA_USE_STORE, .may_write = true}, claim,
      verdict);
  ada_defer(analysis,
            (ada_deferred){*claim, ADA_SETS_TAG | ADA_STORES_PAYLOAD, .finding = finding});
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  ada_judge_access(analysis, step, lvalue, ADA_STORES, judge_use);
  ada_note_access(analysis, step, lvalue);
}

static const ada_step *present_step;

static void before_step(ada_analysis *analysis, const ada_step *step) {
  (void)analysis;
  present_step = step;
}

/* The store that takes the result of CALL, perhaps converted, in the same statement; or null. */
static const ada_step *store_of_result(const ada_analysis *analysis, const ada_step *call) {
  const ada_flow_block *block = &analysis->graph->blocks.items[analysis->block];
  const ada_variable *result = call->variable;
  for (const ada_step *next = call + 1; result && next < block->steps.items + block->steps.count;
       next++) {
    const ada_term *value =
        next->value && next->value->kind == ADA_T_CAST ? next->value->left : next->value;
    if (!result->is_temporary || !value || value->kind != ADA_T_VARIABLE ||
        value->variable != result)
      break;
    if (next->kind == ADA_STEP_STORE)
      return next;
    result = next->variable;
  }
  return NULL;
}

/* In `p->kind = ONE; p->u.many = make()`, nobody expects `make` to find the object and retag it. */
static void judge_store_of_result(ada_analysis *analysis, ada_invocation *invocation) {
  const ada_step *store = store_of_result(analysis, present_step);
  if (!store || !store->access->guards.count)
    return;
  ada_evaluator *evaluator = &analysis->evaluator;
  ada_lvalue lvalue = ada_lvalue_of(evaluator, store->access);
  const ada_change *change = ada_change_by_call(invocation);
  for (size_t i = 0; change && !change->is_barrier && i < lvalue.claims.count; i++) {
    ada_use use = {{analysis->body, store->location, ADA_USE_STORE, .may_write = true},
                   .claim = &lvalue.claims.items[i]};
    if (!use.claim->tag.base || use.claim->tag.base->root ||
        ada_is_aimed_at(change, use.claim->tag) ||
        ada_has_member(change->members, use.claim->tag.member) ||
        !ada_is_tag_assigned(analysis, use.claim))
      continue;
    ada_verdict verdict = verdict_on(evaluator, use);
    if (verdict.liveness == ADA_DEAD && ada_selects_member(use.claim, verdict.values))
      ada_defer_until_tag(analysis, use, verdict, ada_report_dead(use, verdict));
  }
}

static void before_call(ada_analysis *analysis, ada_invocation *invocation) {
  judge_store_of_result(analysis, invocation);
  ada_judge_call(analysis, invocation, ADA_STORES, judge_use);
  ada_note_call(analysis, invocation);
}

static void before_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  retagged = step->access && step->access->owner.address ? writes_under(analysis, change->written)
                                                         : (unread_writes){0};
  if (step->access && step->access->name)
    ada_judge_displaced(analysis, step, change);
  if (step->access)
    ada_judge_overwritten(analysis, step, change, ADA_WARN_DEAD_WRITE);
}

static void after_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  (void)change;
  ADA_EACH (i, retagged)
    judge_retagged(analysis, retagged.items[i], step->location);
}

const ada_checker ada_dead_write_checker = {
    &ada_default_model,           .enter_block = ada_forget_stores,
    .before_step = before_step,   .before_access = before_access,
    .before_call = before_call,   .before_change = before_change,
    .after_change = after_change, .finish = ada_find_stray_zeros};
