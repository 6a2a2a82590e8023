#include "core/flow/leftovers.h"

#include "core/flow/history.h"

static bool touches_either(const ada_change *change, const void *argument) {
  const ada_region *regions = argument;
  return ada_is_aimed_at(change, regions[0]) ||
         (change->written.base && ada_is_aimed_at(change, regions[1]));
}

static bool may_have_selected(const ada_facts *facts, const ada_quantity *old_tag,
                              const ada_claim *claim) {
  const ada_source *source = claim->flow->guard.source;
  return !source || !source->discriminant || source->discriminant->computation ||
         ada_can_be(facts, old_tag, ada_variant_of(claim)->choices);
}

ada_leftover ada_leftover_in(ada_analysis *analysis, const ada_claim *claim, ada_region bytes,
                             ada_verdict verdict) {
  if (verdict.kind != ADA_DEAD_BY_DISCRIMINANT || !claim->tag.base)
    return ADA_NO_LEFTOVER;
  const ada_change *last =
      ada_last_change(analysis, touches_either, (ada_region[]){claim->tag, bytes});
  if (!last || !last->written.base || ada_overlaps(last->written, claim->part))
    return ADA_NO_LEFTOVER;
  const ada_quantity *old_tag = last->replaced;
  /* An object that has just been made, and has had no tag, holds nothing. */
  if (old_tag ? !may_have_selected(&analysis->machine.facts, old_tag, claim)
              : claim->part.base->is_new)
    return ADA_NO_LEFTOVER;
  if (ada_selects_member(ada_variant_of(claim)->part, verdict.values))
    return ADA_TO_CONVERT;
  return old_tag && !old_tag->value ? ADA_TO_RELEASE : ADA_NO_LEFTOVER;
}
