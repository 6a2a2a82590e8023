/* The warning `dead-write`: a store to a dead variant, or one that the next store to the union or
   to its tag undoes before anything can read it. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/verdicts/certain.h"

enum { MOST_RECENT_STORES = 16 };

typedef struct recent_store {
  const ada_step *step;
  ada_region region;
  ada_claims claims;
} recent_store;

typedef struct unread_write {
  const ada_claim *claim;
  ada_location location;
} unread_write;

typedef ADA_VECTOR(unread_write) unread_writes;

/* Those of the present block that nothing can have read yet. */
static ADA_VECTOR(recent_store) recent_stores;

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

static bool may_read(ada_region read, ada_region stored) {
  if (!read.base)
    return ada_is_shared(stored);
  return ada_may_alias(read, stored) &&
         (read.base == stored.base || !read.member || read.member == stored.member);
}

/* A step may read REGION, or anything shared if that has no base. */
static void note_reader(ada_analysis *analysis, ada_region region) {
  ADA_REMOVE_IF(recent_store, recent_stores.items, recent_stores.count, store,
                may_read(region, store->region));
  ada_facts *facts = &analysis->evaluator.facts;
  for (size_t i = 0; i < facts->mark_count; i++)
    facts->marks[i].is_unread &= !(region.base ? ada_overlaps(region, facts->marks[i].region)
                                               : ada_is_shared(facts->marks[i].region));
}

static bool is_union_member(const ada_name *name) {
  return name->member && name->prefix->subtype->type->kind == ADA_UNION;
}

static bool are_usable_together(const ada_variant *a, const ada_variant *b) {
  return a && b && (a->reach || b->reach) &&
         ada_choices_meet(ada_reach_of(a)->choices, ada_reach_of(b)->choices);
}

/* Overlays are meant to share their bytes, and so is a common prefix. */
static bool are_rivals(const ada_name *a, const ada_name *b) {
  const ada_field *field = a->field;
  if (a->prefix->subtype->type != b->prefix->subtype->type || a->member == b->member)
    return false;
  return !field || !b->field ||
         (!are_usable_together(field->variant, b->field->variant) && field->role != ADA_OVERLAY &&
          b->field->role != ADA_OVERLAY && field->role != ADA_STORED_DISCRIMINANT &&
          b->field->role != ADA_STORED_DISCRIMINANT);
}

static bool is_of_constant(const ada_step *store) {
  return store->value && store->value->kind == ADA_T_CONSTANT;
}

/* In a plain union, to change part of a value through another member is a way to pun. In any,
   a constant may be there to fill what the next store leaves. */
static bool destroys(const ada_change *later, const ada_name *later_name, recent_store earlier) {
  for (const ada_name *a = earlier.step->access->name; a->prefix; a = a->prefix)
    for (const ada_name *b = later_name; is_union_member(a) && b->prefix; b = b->prefix)
      if (is_union_member(b) && are_rivals(a, b))
        return (a->field && !is_of_constant(earlier.step)) ||
               ada_encloses(later->written, earlier.region);
  return false;
}

static void judge_overwritten(ada_analysis *analysis, const ada_step *step,
                              const ada_change *change) {
  const ada_access *access = step->access;
  bool is_named =
      access->name && !access->is_unchecked && !access->is_volatile && !access->owner.address;
  ADA_EACH (i, recent_stores) {
    recent_store earlier = recent_stores.items[i];
    if (!is_named || !ada_overlaps(earlier.region, change->written) ||
        !destroys(change, access->name, earlier))
      continue;
    ada_finding *finding =
        ada_find(analysis->body, earlier.step->location, ADA_WARN_DEAD_WRITE,
                 "`%s` is written, but another member overwrites it before it can be read",
                 ada_member_path(earlier.step->access->name));
    ada_add_note(finding, step->location, "`%s` is written here", ada_member_path(access->name));
  }
  ADA_REMOVE_IF(recent_store, recent_stores.items, recent_stores.count, store,
                ada_overlaps(store->region, change->written) ||
                    (access->owner.address && store->region.base == change->written.base));
  if (is_named && step->kind == ADA_STEP_STORE && !step->stores_zero &&
      recent_stores.count < MOST_RECENT_STORES)
    ADA_PUSH(recent_stores, (recent_store){step, change->written, change->claims});
}

static void add_if_tagged_by(unread_writes *all, ada_region tag, unread_write write) {
  const ada_source *source = write.claim->flow->guard.source;
  if (source && !source->value && ada_overlaps(write.claim->tag, tag))
    ADA_PUSH(*all, write);
}

/* A store to the live variant leaves no mark. If it is of a constant, it may be tidying up. */
static unread_writes writes_under(const ada_analysis *analysis, ada_region tag) {
  const ada_facts *facts = &analysis->evaluator.facts;
  unread_writes all = {0};
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].is_unread && facts->marks[i].certainty == ADA_CERTAIN)
      add_if_tagged_by(&all, tag,
                       (unread_write){facts->marks[i].claims.items, facts->marks[i].location});
  for (size_t i = recent_stores.count; !all.count && i-- > 0;) {
    recent_store store = recent_stores.items[i];
    for (size_t j = 0; !is_of_constant(store.step) && j < store.claims.count; j++)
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

static void enter_block(ada_analysis *analysis) {
  (void)analysis;
  recent_stores.count = 0;
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  ada_judge_access(analysis, step, lvalue, ADA_STORES, judge_use);
  if (ada_is_use(step) && !ada_is_store(step))
    note_reader(analysis, lvalue->region);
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
  if (!invocation->call->is_const && !invocation->call->is_allocation)
    note_reader(analysis, (ada_region){0});
}

static void before_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  retagged = step->access && step->access->owner.address ? writes_under(analysis, change->written)
                                                         : (unread_writes){0};
  if (step->access)
    judge_overwritten(analysis, step, change);
}

static void after_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  (void)change;
  ADA_EACH (i, retagged)
    judge_retagged(analysis, retagged.items[i], step->location);
}

const ada_checker ada_dead_write_checker = {
    &ada_default_model,          .enter_block = enter_block,
    .before_step = before_step,  .before_access = before_access,
    .before_call = before_call,  .before_change = before_change,
    .after_change = after_change};
