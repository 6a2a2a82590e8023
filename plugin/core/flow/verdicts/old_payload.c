#include "core/flow/verdicts/old_payload.h"

static bool is_stored(const ada_claim *claim) {
  const ada_source *source = claim->flow->guard.source;
  return source && source->discriminant && !source->discriminant->computation;
}

static bool may_have_selected(const ada_facts *facts, const ada_quantity *old_tag,
                              const ada_claim *claim) {
  return !is_stored(claim) || ada_can_be(facts, old_tag, ada_variant_of(claim)->choices);
}

static bool has_selected(const ada_facts *facts, const ada_quantity *old_tag,
                         const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  return is_stored(claim) &&
         !ada_can_be(facts, old_tag,
                     ada_choices_subtract(variant->part->discriminant->values, variant->choices));
}

ada_old_payload ada_old_payload_in(ada_analysis *analysis, const ada_claim *claim, ada_region bytes,
                                   ada_verdict verdict) {
  if (!ada_is_dead_by(verdict, ADA_BY_DISCRIMINANT) || !claim->tag.base)
    return ADA_NO_OLD_PAYLOAD;
  const ada_change *last = ada_last_change(analysis, claim, bytes);
  if (!last || !last->written.base ||
      (ada_overlaps(last->written, claim->part) && !ada_encloses(claim->tag, last->written)))
    return ADA_NO_OLD_PAYLOAD;
  const ada_quantity *old_tag = last->replaced;
  /* An object that has just been made, and has had no tag, holds nothing. */
  if (old_tag ? !may_have_selected(&analysis->evaluator.facts, old_tag, claim)
              : claim->part.base->is_new)
    return ADA_NO_OLD_PAYLOAD;
  bool was_loaded = old_tag && !old_tag->value;
  if (ada_selects_member(claim, verdict.values))
    return was_loaded && has_selected(&analysis->evaluator.facts, old_tag, claim) ? ADA_TO_RELEASE
                                                                                  : ADA_TO_CONVERT;
  return was_loaded ? ADA_TO_RELEASE : ADA_NO_OLD_PAYLOAD;
}
