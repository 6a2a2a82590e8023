#include "core/flow/uses.h"

#include "core/base/suppressions.h"
#include "core/flow/conditions.h"
#include "core/flow/leftovers.h"
#include "core/flow/needs.h"
#include "core/flow/run_on.h"
#include "core/flow/suspicions.h"

/* A use of a variant. If a call makes it, NEED has what the callee asks, in the caller's terms. */
typedef struct occasion {
  ada_spot spot;
  const ada_claim *claim;
  const ada_need *need;
  bool stores_zero;
  ada_quantity *stored; /* null unless an integer or a pointer is */
  ada_region bytes;
} occasion;

static ada_origin *origin_of(occasion use) {
  if (use.need)
    return use.need->origin;
  ada_origin *origin = ADA_NEW(ada_origin);
  *origin = (ada_origin){use.spot.use, use.spot.location, .may_write = use.spot.may_write};
  return origin;
}

/* Null if no caller could judge it. */
static ada_need *need_for(ada_analysis *analysis, occasion use) {
  ada_need *need = analysis->body->is_suppressed || ada_is_line_suppressed(use.spot.location)
                       ? NULL
                       : ada_need_for(analysis, use.claim, use.need);
  if (need) {
    need->origin = origin_of(use);
    need->stored = use.stored && use.stored->is_entry ? use.stored : NULL;
  }
  return need;
}

static bool is_sure(occasion use) {
  return !use.need || (!use.need->is_optional && !use.need->conditions.count);
}

/* A cast from a header states the variant. For a read, some tag must have guarded the pointer. */
static bool is_vouched_by_cast(occasion use, ada_verdict verdict) {
  return use.claim->flow->is_cast && !verdict.location &&
         (use.spot.may_write || use.claim->part.base->is_payload);
}

static bool clears_null_variant(occasion use, ada_verdict verdict) {
  return use.stores_zero && verdict.kind == ADA_DEAD_BY_DISCRIMINANT &&
         !ada_selects_member(ada_variant_of(use.claim)->part, verdict.values);
}

static void suspect_unguarded(ada_analysis *analysis, occasion use, ada_verdict verdict,
                              ada_need *need) {
  ada_suspect(analysis,
              (ada_suspicion){*use.claim,
                              use.stores_zero && use.need ? ADA_OWN_STORE : ADA_OWN_TAG_STORE,
                              need ? NULL : ada_find_unguarded(use.spot, use.claim, verdict),
                              use.need ? use.need->origin : NULL, need, .is_for_callee = use.need});
}

/* A use that nothing vouches for is reported once, and then taken to be right. */
static bool judge_leniently(ada_analysis *analysis, occasion use) {
  ada_verdict verdict =
      (use.spot.may_write ? ada_judge_write : ada_judge)(&analysis->machine, use.claim);
  if (verdict.kind == ADA_ONCE_FILLED)
    ada_mark_read(&analysis->machine, use.claim, use.spot.location);
  if (verdict.kind < ADA_UNDECIDED || !use.claim->tag.base || is_vouched_by_cast(use, verdict) ||
      clears_null_variant(use, verdict))
    return false;
  ada_need *need = verdict.kind == ADA_UNDECIDED && ada_knows_callers(analysis->body)
                       ? need_for(analysis, use)
                       : NULL;
  if (use.spot.may_write)
    suspect_unguarded(analysis, use, verdict, need);
  else if (need)
    ada_add_need(analysis, need);
  else
    ada_report_once(ada_find_unguarded(use.spot, use.claim, verdict),
                    use.need ? use.need->origin : NULL);
  ada_mark_read(&analysis->machine, use.claim, use.spot.location);
  return !need;
}

static bool was_assigned(ada_analysis *analysis, const ada_claim *claim) {
  const ada_quantity *discriminant = ada_discriminant_of(&analysis->machine, claim);
  return discriminant && discriminant->value;
}

/* Lets the callers withdraw FINDING, by setting the tag themselves. */
static ada_need *appeal_for(ada_analysis *analysis, const ada_claim *claim, ada_finding *finding) {
  if (!claim->tag.base || !claim->tag.base->is_entry || !claim->part.base->is_entry)
    return NULL;
  ada_need *need = ADA_NEW(ada_need);
  *need = (ada_need){.origin = ADA_NEW(ada_origin), .claim = *claim, .is_optional = true};
  *need->origin = (ada_origin){.finding = finding, .is_dead = true};
  need->claim.self = need->claim.dynamic = NULL;
  return analysis->summary->needs.count < ADA_MOST_MARKS ? need : NULL;
}

static void suspect_dead(ada_analysis *analysis, occasion use, ada_verdict verdict,
                         ada_finding *finding) {
  const ada_claim *claim = use.claim;
  bool is_fresh = was_assigned(analysis, claim) &&
                  ada_selects_member(ada_variant_of(claim)->part, verdict.values);
  /* A function that sets up any kind of object may store a filler, for its caller to replace. */
  ada_excuse if_fresh = use.need ? ADA_OWN_STORE : ADA_OWN_TAG_STORE;
  ada_suspect(analysis,
              (ada_suspicion){*claim, is_fresh ? if_fresh : ADA_ANY_TAG_STORE, finding,
                              .need = is_fresh ? NULL : appeal_for(analysis, claim, finding),
                              .is_for_callee = use.need,
                              .is_placeholder = !is_fresh && was_assigned(analysis, claim) &&
                                                analysis->body->is_called});
}

/* Zeros are stored to clear a union, through whichever member. */
static bool is_clearing(ada_analysis *analysis, occasion use, ada_verdict verdict) {
  return use.stores_zero && (was_assigned(analysis, use.claim) ||
                             !ada_selects_member(ada_variant_of(use.claim)->part, verdict.values));
}

static void condemn(ada_analysis *analysis, occasion use, ada_verdict verdict,
                    ada_leftover leftover) {
  ada_origin *origin = use.need ? use.need->origin : NULL;
  /* A use that the call need not reach is a fault only if it is one under every call. */
  if (!is_sure(use) && (origin->may_be_right || origin->finding))
    return;
  ada_finding *finding = ada_find_dead(use.spot, use.claim, verdict);
  if (!is_sure(use))
    origin->finding = finding;
  else if (origin)
    ada_acquit(origin);
  if (leftover == ADA_TO_CONVERT)
    ada_suspect(analysis,
                (ada_suspicion){*use.claim, ADA_REFILL, finding, .is_for_callee = use.need});
  else if (use.spot.use != ADA_USE_READ && verdict.kind == ADA_DEAD_BY_DISCRIMINANT)
    suspect_dead(analysis, use, verdict, finding);
}

static void leave_to_callers(ada_analysis *analysis, occasion use) {
  ada_need *need = use.stores_zero ? NULL : need_for(analysis, use);
  if (!need && use.need)
    ada_acquit(use.need->origin);
  else if (need && use.spot.use == ADA_USE_READ)
    ada_add_need(analysis, need);
  else if (need && use.claim->tag.base)
    ada_suspect(analysis, (ada_suspicion){*use.claim, ADA_ANY_TAG_STORE, .origin = need->origin,
                                          .need = need, .is_for_callee = use.need});
}

/* A store does not depend on what was written or read before it. The host has judged one against a
   static constraint. */
static ada_verdict judge_strictly(ada_machine *machine, occasion use) {
  ada_verdict verdict = ada_judge(machine, use.claim);
  if (use.spot.use == ADA_USE_READ || verdict.kind <= ADA_DECLARED_LIVE)
    return verdict;
  if (verdict.kind == ADA_DEAD_BY_CONSTRAINT)
    return use.spot.use == ADA_USE_STORE ? (ada_verdict){.kind = ADA_DECLARED_LIVE} : verdict;
  if (verdict.kind < ADA_READ_BEFORE && use.spot.use == ADA_USE_ADDRESS)
    return verdict;
  return ada_judge_by_discriminant(machine, use.claim);
}

/* Returns whether the use is at fault. */
static bool judge(ada_analysis *analysis, occasion use) {
  ada_machine *machine = &analysis->machine;
  if (ada_is_lenient(machine))
    return judge_leniently(analysis, use);
  ada_verdict verdict = judge_strictly(machine, use);
  bool is_sure_read = use.spot.use == ADA_USE_READ && is_sure(use);
  if (is_sure_read && verdict.kind == ADA_UNDECIDED && !(use.need && use.need->is_late))
    verdict = ada_judge_by_leading_reads(analysis, use.claim);
  ada_leftover leftover = use.spot.use == ADA_USE_STORE
                              ? ADA_NO_LEFTOVER
                              : ada_leftover_in(analysis, use.claim, use.bytes, verdict);
  if (verdict.kind > ADA_UNDECIDED && leftover != ADA_TO_RELEASE &&
      !is_clearing(analysis, use, verdict)) {
    condemn(analysis, use, verdict, use.spot.may_write ? ADA_NO_LEFTOVER : leftover);
    return true;
  }
  if (verdict.kind == ADA_UNDECIDED)
    leave_to_callers(analysis, use);
  else if (use.need)
    ada_acquit(use.need->origin);
  if (is_sure_read && verdict.kind == ADA_UNDECIDED)
    ada_mark_read(machine, use.claim, use.spot.location);
  if (is_sure_read && (verdict.kind == ADA_LIVE || verdict.kind == ADA_UNDECIDED))
    ada_note_leading_read(analysis, use.claim, use.spot.location);
  return false;
}

static ada_use use_by(const ada_step *step) {
  if (step->kind == ADA_STEP_READ)
    return ADA_USE_READ;
  return step->kind == ADA_STEP_SHOW || step->kind == ADA_STEP_LEND ? ADA_USE_ADDRESS
                                                                    : ADA_USE_STORE;
}

void ada_judge_use(ada_analysis *analysis, const ada_step *step, const ada_reach *reach) {
  if (step->may_go_unused)
    return;
  ada_spot spot = {analysis->body, step->location, use_by(step),
                   .may_write = step->kind != ADA_STEP_READ && step->kind != ADA_STEP_SHOW};
  bool has_value = step->kind == ADA_STEP_STORE && step->value && step->value->bits;
  ada_quantity *stored =
      has_value && reach->claims.count ? ada_evaluate(&analysis->machine, step->value) : NULL;
  ADA_EACH (i, reach->claims)
    if (judge(analysis,
              (occasion){spot, &reach->claims.items[i], NULL,
                         step->stores_zero || step->kind == ADA_STEP_CLEAR, stored, reach->region}))
      return;
}

static ada_need *translated(ada_invocation *invocation, const ada_need *own) {
  ada_need *need = ADA_NEW(ada_need);
  *need = *own;
  need->claim.part = ada_translate_region(invocation, own->claim.part);
  need->claim.tag = ada_translate_region(invocation, own->claim.tag);
  need->claim.dynamic = own->claim.dynamic ? ada_translate(invocation, own->claim.dynamic) : NULL;
  need->stored = own->stored ? ada_translate(invocation, own->stored) : NULL;
  need->bounds = ada_translate_bounds(invocation, own->bounds);
  need->conditions = ada_translate_bounds(invocation, own->conditions);
  return need;
}

/* The object's own pointer is taken not to be null. */
static void drop_met_conditions(const ada_facts *facts, ada_need *need) {
  ada_facts given;
  ada_copy_facts(&given, facts);
  ada_quantity *object = need->claim.part.base;
  ada_assume(&given, object, ada_choices_subtract(ada_all_values(object), ada_truth_value(false)),
             0);
  ADA_REMOVE_IF(ada_bound, need->conditions.items, need->conditions.count, condition,
                ada_is_certain(&given, condition->quantity, condition->values));
}

/* Judges it as things stand where the callee gets there, if it can. */
static void judge_need(ada_analysis *analysis, const ada_invocation *invocation, ada_need *need) {
  ada_machine *machine = &analysis->machine;
  occasion use = {{analysis->body, invocation->location, need->origin->use,
                   invocation->call->callee, need->origin->location, need->origin->may_write},
                  &need->claim,
                  need,
                  need->stored && need->stored->value && !mpz_sgn(need->stored->value),
                  need->stored,
                  need->claim.part};
  if (!ada_is_lenient(machine) && need->conditions.count)
    drop_met_conditions(&machine->facts, need);
  if (is_sure(use) && !ada_is_lenient(machine)) {
    judge(analysis, use);
    return;
  }
  /* Under the callee's own tests, it may be only this caller's vagueness that makes it dead. */
  bool is_dead = !ada_is_lenient(machine) && judge_strictly(machine, use).kind > ADA_UNDECIDED;
  ada_saved_facts *before = ada_save_facts(&machine->facts);
  bool is_reached = ada_assume_bounds(&machine->facts, need->bounds);
  bool is_at_fault = false;
  if (is_reached && !is_dead && !ada_is_lenient(machine) &&
      judge_strictly(machine, use).kind > ADA_UNDECIDED)
    ada_acquit(need->origin);
  else if (is_reached)
    is_at_fault = judge(analysis, use);
  ada_restore_facts(&machine->facts, before);
  if (is_at_fault && ada_is_lenient(machine))
    ada_mark_read(machine, &need->claim, invocation->location);
}

void ada_judge_needs(ada_analysis *analysis, ada_invocation *invocation) {
  const ada_summary *summary = invocation->summary;
  bool runs_unseen = summary && invocation->call->callee->writes.runs_unseen &&
                     !ada_is_lenient(&analysis->machine);
  int budget = invocation->budget;
  for (size_t i = 0; summary && i < summary->needs.count; i++) {
    invocation->budget = budget;
    ada_need *need = translated(invocation, &summary->needs.items[i]);
    if (need->origin->is_dead)
      ada_suspect(analysis,
                  (ada_suspicion){
                      need->claim, ADA_OWN_TAG_STORE, .origin = need->origin, .is_for_callee = true,
                      .need = appeal_for(analysis, &need->claim, need->origin->finding)});
    else if (runs_unseen && need->is_late &&
             ada_is_exposed(&analysis->machine.facts.handed_out, need->claim.part))
      ada_acquit(need->origin);
    else
      judge_need(analysis, invocation, need);
  }
}
