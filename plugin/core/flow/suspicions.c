#include "core/flow/suspicions.h"

#include "core/flow/history.h"
#include "core/flow/needs.h"

static void excuse(const ada_suspicion *suspicion) {
  if (suspicion->finding)
    suspicion->finding->is_withdrawn = true;
  if (suspicion->origin)
    ada_acquit(suspicion->origin);
  if (suspicion->needs_check)
    *suspicion->needs_check = false;
}

void ada_suspect(ada_analysis *analysis, ada_suspicion suspicion) {
  suspicion.moment = ada_now(analysis);
  suspicion.moment.changes += suspicion.is_for_callee;
  ADA_PUSH(analysis->suspicions, suspicion);
}

/* To store a constant that selects another variant does not help. */
static bool keeps_variant_dead(const ada_change *change, const ada_claim *claim) {
  const ada_source *source = claim->flow->guard.source;
  return change->content && change->content->value && source && source->discriminant &&
         !source->discriminant->computation && change->written.member == claim->tag.member &&
         !ada_choices_contain(ada_variant_of(claim)->choices, change->content->value);
}

static bool retags(const ada_change *change, const ada_claim *claim) {
  ADA_EACH (i, change->retagged)
    if (ada_overlaps(change->retagged.items[i], claim->tag))
      return true;
  return false;
}

static bool is_excuse(const ada_change *change, const void *argument) {
  const ada_suspicion *suspicion = argument;
  const ada_claim *claim = &suspicion->claim;
  if (suspicion->excuse == ADA_CLEARING)
    return change->written.base ? change->cleared && ada_encloses(change->written, claim->part)
                                : ada_has_member(change->cleared, claim->part.member) &&
                                      ada_is_aimed_at(change, claim->part);
  if (suspicion->excuse == ADA_REFILL && ada_is_aimed_at(change, claim->part) &&
      !ada_is_aimed_at(change, claim->tag))
    return true;
  /* To clear the object, and so to start it anew, does not help either. */
  if (suspicion->excuse != ADA_ANY_TAG_STORE && change->written.base && change->cleared &&
      ada_encloses(change->written, claim->part))
    return false;
  if (retags(change, claim))
    return true;
  /* Nobody sets a tag to one variant for an unknown function to set it to another. */
  if (suspicion->excuse != ADA_ANY_TAG_STORE && !change->written.base &&
      (claim->tag.base || !change->is_seen || !ada_any_points_into(change->given, claim->part)))
    return false;
  if ((suspicion->excuse == ADA_OWN_STORE || suspicion->excuse == ADA_REFILL) &&
      ada_is_aimed_at(change, claim->part) && !ada_same_region(change->written, claim->tag))
    return true;
  if (!claim->tag.base || keeps_variant_dead(change, claim))
    return false;
  ada_change sure = *change;
  sure.is_in_doubt = false;
  return suspicion->excuse == ADA_ANY_TAG_STORE ? ada_may_change(&sure, claim->tag)
                                                : ada_is_aimed_at(change, claim->tag);
}

/* A new object with no member chosen may be returned half made. */
static bool is_left_to_caller(const ada_analysis *analysis, const ada_suspicion *suspicion) {
  const ada_quantity *result = analysis->summary->result;
  return suspicion->is_placeholder && result && !suspicion->claim.part.base->is_entry &&
         ada_may_point_into(result, suspicion->claim.part);
}

static void settle(ada_analysis *analysis, const ada_suspicion *suspicion) {
  /* A tag that has just been set was not meant for the next round to put right. */
  bool may_loop = suspicion->excuse == ADA_ANY_TAG_STORE || suspicion->excuse == ADA_CLEARING;
  if (is_left_to_caller(analysis, suspicion) ||
      ada_goes_on_to(analysis, suspicion->moment, may_loop || suspicion->origin, is_excuse,
                     suspicion))
    excuse(suspicion);
  else if (suspicion->need)
    ada_add_need(analysis, suspicion->need);
  else if (suspicion->finding)
    ada_report_once(suspicion->finding, suspicion->origin);
}

/* Findings come first, in case the walks run out. */
void ada_settle_suspicions(ada_analysis *analysis) {
  for (int has_finding = 1; has_finding >= 0; has_finding--)
    ADA_EACH (i, analysis->suspicions)
      if ((analysis->suspicions.items[i].finding != NULL) == has_finding)
        settle(analysis, &analysis->suspicions.items[i]);
}
