#include "core/flow/engine/proofs.h"

#include "core/flow/state/ranges.h"

/* A number has many values that no variant names. A program does not use the rest of them if its
   test of some bits lets them through, or if it has picked out a few and takes what is left for
   the one member that is left. */
static bool is_proved_but_for_unused(const ada_facts *facts, const ada_quantity *discriminant,
                                     const ada_variant *variant, ada_choices wrong) {
  const ada_variant_part *part = variant->part;
  const ada_variant *last = part->variants.items[part->variants.count - 1];
  ada_evidence evidence = {0};
  if (last->field || last->is_unknown || !last->is_others ||
      part->discriminant->subtype->type->kind == ADA_ENUM ||
      !ada_values_among(facts, discriminant, variant->choices, &evidence).count ||
      ada_can_be(facts, discriminant, ada_choices_subtract(wrong, last->choices)))
    return false;
  ada_choices unnamed = ada_choices_intersect(last->choices, ada_all_values(discriminant));
  ada_choices left = ada_values_among(facts, discriminant, unnamed, NULL);
  return evidence.is_masked || (ada_choices_contain(left, unnamed.items[unnamed.count - 1].high) &&
                                !ada_choices_equal(left, unnamed));
}

bool ada_is_proved(ada_evaluator *evaluator, const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  const ada_quantity *discriminant = ada_discriminant_of(evaluator, claim);
  if (!discriminant)
    return false;
  if (claim->is_of_tag || ada_is_certain(&evaluator->facts, discriminant, variant->choices))
    return true;
  /* An invalid value selects `others`. */
  if (!variant->is_others && !evaluator->model->has_only_used_tags)
    return false;
  ada_choices wrong = ada_choices_subtract(variant->part->discriminant->values, variant->choices);
  return !ada_can_be(&evaluator->facts, discriminant, wrong) ||
         (evaluator->model->has_only_used_tags &&
          is_proved_but_for_unused(&evaluator->facts, discriminant, variant, wrong));
}
