#include "core/flow/verdict.h"

bool ada_selects_member(const ada_variant_part *part, ada_choices values) {
  ADA_EACH (i, part->variants)
    if (part->variants.items[i]->field &&
        ada_choices_meet(part->variants.items[i]->choices, values))
      return true;
  return false;
}

/* A number has many values that no variant names. A program does not use the rest of them if its
   test of some bits lets them through, or if it has picked out a few and takes what is left for
   the one member that is left. */
static bool is_proved_but_for_unused(const ada_facts *facts, const ada_quantity *discriminant,
                                     const ada_variant *variant, ada_choices wrong) {
  const ada_variant_part *part = variant->part;
  const ada_variant *last = part->variants.items[part->variants.count - 1];
  ada_evidence evidence = {0};
  if (last->field || !last->is_others || part->discriminant->subtype->type->kind == ADA_ENUM ||
      !ada_values_among(facts, discriminant, variant->choices, &evidence).count ||
      ada_can_be(facts, discriminant, ada_choices_subtract(wrong, last->choices)))
    return false;
  ada_choices unnamed = ada_choices_intersect(last->choices, ada_all_values(discriminant));
  ada_choices left = ada_values_among(facts, discriminant, unnamed, NULL);
  return evidence.is_masked || (ada_choices_contain(left, unnamed.items[unnamed.count - 1].high) &&
                                !ada_choices_equal(left, unnamed));
}

bool ada_is_proved(ada_machine *machine, const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  const ada_quantity *discriminant = ada_discriminant_of(machine, claim);
  if (!discriminant)
    return false;
  if (ada_is_certain(&machine->facts, discriminant, variant->choices))
    return true;
  /* An invalid value selects `others`. */
  if (!variant->is_others && !ada_is_lenient(machine))
    return false;
  ada_choices wrong = ada_choices_subtract(variant->part->discriminant->values, variant->choices);
  return !ada_can_be(&machine->facts, discriminant, wrong) ||
         (ada_is_lenient(machine) &&
          is_proved_but_for_unused(&machine->facts, discriminant, variant, wrong));
}

/* Whether a write that chose no variant may have filled any variant of the claim's part. */
static bool fills_any(const ada_mark *mark, const ada_claim *claim) {
  ADA_EACH (i, mark->claims)
    if (ada_variant_of(&mark->claims.items[i])->part == ada_variant_of(claim)->part)
      return false;
  return !ada_part_of(mark) && ada_overlaps(mark->region, claim->part) &&
         (mark->kind == ADA_MARK_BLANK || !ada_overlaps(mark->region, claim->tag));
}

static bool is_own(const ada_mark *mark, const ada_claim *claim) {
  return ada_part_of(mark) == ada_variant_of(claim)->part &&
         ada_same_region(mark->region, claim->part);
}

/* What the accesses since the last change of the discriminant say. */
static ada_verdict judge_by_marks(const ada_facts *facts, const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  ada_verdict verdict = {.kind = ADA_UNDECIDED};
  const ada_mark *read = NULL;
  for (size_t i = 0; i < facts->mark_count; i++) {
    const ada_mark *mark = &facts->marks[i];
    bool is_of_part = is_own(mark, claim);
    if (mark->kind == ADA_MARK_READ) {
      read = is_of_part ? mark : read;
      continue;
    }
    bool fills =
        is_of_part ? ada_choices_meet(mark->choices, variant->choices) : fills_any(mark, claim);
    if (is_of_part && !fills && mark->certainty == ADA_CERTAIN)
      return (ada_verdict){ADA_DEAD_BY_WRITE, .other = mark->claims.items->name,
                           .location = mark->location};
    if (fills && verdict.kind != ADA_BEING_FILLED)
      verdict.kind = mark->certainty == ADA_STALE ? ADA_ONCE_FILLED : ADA_BEING_FILLED;
  }
  if (!read || verdict.kind != ADA_UNDECIDED)
    return verdict;
  if (!ada_choices_meet(read->choices, variant->choices))
    return (ada_verdict){ADA_DEAD_BY_READ, .other = read->claims.items->name,
                         .location = read->location};
  verdict.kind =
      ada_choices_within(read->choices, variant->choices) ? ADA_READ_BEFORE : ADA_UNDECIDED;
  return verdict;
}

ada_verdict ada_judge_by_discriminant(ada_machine *machine, const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  const ada_quantity *discriminant = ada_discriminant_of(machine, claim);
  if (!discriminant)
    return (ada_verdict){.kind = ADA_UNDECIDED};
  ada_evidence evidence = {0};
  ada_choices values = ada_values_among(&machine->facts, discriminant,
                                        variant->part->discriminant->values, &evidence);
  bool is_dead = evidence.location && values.count &&
                 !ada_can_be(&machine->facts, discriminant, variant->choices);
  if (is_dead)
    values = ada_choices_subtract(values, variant->choices);
  return (ada_verdict){is_dead ? ADA_DEAD_BY_DISCRIMINANT : ADA_UNDECIDED, values,
                       .location = evidence.location};
}

ada_verdict ada_judge(ada_machine *machine, const ada_claim *claim) {
  const ada_source *source = claim->flow->guard.source;
  if (ada_is_proved(machine, claim))
    return (ada_verdict){.kind = ADA_LIVE};
  if (source && source->value)
    return (ada_verdict){ada_choices_contain(ada_variant_of(claim)->choices, source->value)
                             ? ADA_DECLARED_LIVE
                             : ADA_DEAD_BY_CONSTRAINT,
                         ada_only(source->value), .location = source->location};
  ada_verdict by_marks = judge_by_marks(&machine->facts, claim);
  if (by_marks.kind < ADA_READ_BEFORE)
    return by_marks;
  ada_verdict by_discriminant = ada_judge_by_discriminant(machine, claim);
  return by_discriminant.kind != ADA_UNDECIDED || by_marks.kind == ADA_UNDECIDED ? by_discriminant
                                                                                 : by_marks;
}

ada_verdict ada_judge_write(ada_machine *machine, const ada_claim *claim) {
  const ada_variant *variant = ada_variant_of(claim);
  const ada_source *source = claim->flow->guard.source;
  if (ada_is_proved(machine, claim) || (source && source->value))
    return (ada_verdict){.kind = ADA_LIVE};
  for (size_t i = 0; i < machine->facts.mark_count; i++) {
    const ada_mark *mark = &machine->facts.marks[i];
    if (mark->kind == ADA_MARK_READ && is_own(mark, claim) &&
        ada_choices_within(mark->choices, variant->choices))
      return (ada_verdict){.kind = ADA_READ_BEFORE};
  }
  return ada_judge_by_discriminant(machine, claim);
}
