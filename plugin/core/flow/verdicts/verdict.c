#include "core/flow/verdicts/verdict.h"

#include "core/inference/strays.h"

bool ada_is_live_by(ada_verdict verdict, ada_ground ground) {
  return verdict.liveness == ADA_LIVE && verdict.ground == ground;
}

bool ada_is_dead_by(ada_verdict verdict, ada_ground ground) {
  return verdict.liveness == ADA_DEAD && verdict.ground == ground;
}

ada_choices ada_known_choices(const ada_variant *variant) {
  const ada_variant *unknown = variant->part->unknown;
  return unknown ? ada_choices_subtract(variant->choices, unknown->choices) : variant->choices;
}

bool ada_are_of_one_union(const ada_claim *a, const ada_claim *b) {
  return ada_same_region(a->part, b->part) && ada_variant_of(a)->part == ada_variant_of(b)->part;
}

bool ada_selects_member(const ada_claim *claim, ada_choices values) {
  const ada_variant_part *part = ada_variant_of(claim)->part;
  ADA_EACH (i, part->variants)
    if (part->variants.items[i]->field &&
        ada_choices_meet(part->variants.items[i]->choices, values))
      return true;
  return false;
}

const ada_variant *ada_variant_selected_by(const ada_claim *claim, ada_choices values) {
  const ada_variant_part *part = ada_variant_of(claim)->part;
  for (size_t i = 0; values.count && i < part->variants.count; i++)
    if (ada_choices_within(values, ada_known_choices(part->variants.items[i])))
      return part->variants.items[i];
  return NULL;
}

/* Whether a write that chose no variant may have filled any variant of the claim's part. */
static bool fills_any(const ada_mark *mark, const ada_claim *claim) {
  ADA_EACH (i, mark->claims)
    if (ada_variant_of(&mark->claims.items[i])->part == ada_variant_of(claim)->part)
      return false;
  return !ada_part_of(mark) && ada_overlaps(mark->region, claim->part) &&
         (mark->kind == ADA_MARK_BLANK || !ada_overlaps(mark->region, claim->tag));
}

/* Every member is live under an unknown value, but a write to one does not fill the others. */
static bool fills_variant(const ada_mark *mark, const ada_variant *variant) {
  ada_choices known = ada_known_choices(variant);
  return ada_choices_meet(mark->choices, known.count ? known : variant->choices);
}

static bool is_own(const ada_mark *mark, const ada_claim *claim) {
  return ada_part_of(mark) == ada_variant_of(claim)->part &&
         ada_same_region(mark->region, claim->part);
}

/* What the accesses since the last change of the discriminant say. */
static ada_verdict judge_by_marks(const ada_facts *facts, const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  ada_verdict verdict = {.liveness = ADA_UNDECIDED};
  const ada_mark *read = NULL;
  for (size_t i = 0; i < facts->mark_count; i++) {
    const ada_mark *mark = &facts->marks[i];
    bool is_of_part = is_own(mark, claim);
    if (mark->kind == ADA_MARK_READ) {
      read = is_of_part ? mark : read;
      continue;
    }
    bool fills = is_of_part ? fills_variant(mark, variant) : fills_any(mark, claim);
    if (is_of_part && mark->certainty == ADA_CERTAIN &&
        !ada_may_be_live_together(variant->part, mark->choices, variant->choices))
      return (ada_verdict){ADA_DEAD, ADA_BY_WRITE, .other = mark->claims.items->name,
                           .location = mark->location};
    if (fills && !ada_is_live_by(verdict, ADA_BY_WRITE))
      verdict = (ada_verdict){ADA_LIVE, .ground = mark->certainty == ADA_STALE ? ADA_BY_STALE_WRITE
                                                                               : ADA_BY_WRITE};
  }
  if (!read || verdict.liveness != ADA_UNDECIDED)
    return verdict;
  if (!ada_may_be_live_together(variant->part, read->choices, variant->choices))
    return (ada_verdict){ADA_DEAD, ADA_BY_READ, .other = read->claims.items->name,
                         .location = read->location};
  return ada_choices_within(read->choices, variant->choices)
             ? (ada_verdict){ADA_LIVE, .ground = ADA_BY_READ}
             : verdict;
}

ada_verdict ada_judge_by_discriminant(ada_evaluator *evaluator, const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  const ada_quantity *discriminant = ada_discriminant_of(evaluator, claim);
  if (!discriminant)
    return (ada_verdict){.liveness = ADA_UNDECIDED};
  ada_evidence evidence = {0};
  ada_choices values = ada_values_among(&evaluator->facts, discriminant,
                                        variant->part->discriminant->values, &evidence);
  bool is_dead = evidence.location && values.count &&
                 !ada_can_be(&evaluator->facts, discriminant, variant->choices);
  if (is_dead)
    values = ada_choices_subtract(values, variant->choices);
  return (ada_verdict){is_dead ? ADA_DEAD : ADA_UNDECIDED, ADA_BY_DISCRIMINANT, values,
                       .location = evidence.location};
}

ada_verdict ada_judge_by_declaration(ada_evaluator *evaluator, const ada_claim *claim) {
  const ada_source *source = claim->flow->guard.source;
  if (ada_is_proved(evaluator, claim))
    return (ada_verdict){ADA_LIVE, .ground = ADA_BY_DISCRIMINANT};
  if (!source || !source->value)
    return (ada_verdict){.liveness = ADA_UNDECIDED};
  return (ada_verdict){
      ada_choices_contain(ada_variant_of(claim)->choices, source->value) ? ADA_LIVE : ADA_DEAD,
      ADA_BY_CONSTRAINT, ada_only(source->value), .location = source->location};
}

/* A variant that has just been written is live, though its tag may be yet to come. */
ada_verdict ada_judge(ada_evaluator *evaluator, const ada_claim *claim) {
  ada_verdict declared = ada_judge_by_declaration(evaluator, claim);
  if (declared.liveness != ADA_UNDECIDED)
    return declared;
  ada_verdict by_marks = judge_by_marks(&evaluator->facts, claim);
  if (by_marks.liveness == ADA_LIVE && by_marks.ground != ADA_BY_READ)
    return by_marks;
  ada_verdict by_discriminant = ada_judge_by_discriminant(evaluator, claim);
  return by_discriminant.liveness == ADA_DEAD || by_marks.liveness == ADA_UNDECIDED
             ? by_discriminant
             : by_marks;
}

bool ada_was_read(const ada_facts *facts, const ada_claim *claim) {
  for (size_t i = 0; i < facts->mark_count; i++) {
    const ada_mark *mark = &facts->marks[i];
    if (mark->kind == ADA_MARK_READ && is_own(mark, claim) &&
        ada_choices_within(mark->choices, ada_variant_of(claim)->choices))
      return true;
  }
  return false;
}
