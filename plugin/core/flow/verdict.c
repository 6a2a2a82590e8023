#include "core/flow/verdict.h"

#include "core/model/image.h"

/* Whether a write that chose no variant may have filled any variant of the claim's part. */
static bool fills_any(const ada_mark *mark, const ada_claim *claim) {
  ADA_EACH (i, mark->within)
    if (mark->within.items[i].flow->guard.variant->part == claim->flow->guard.variant->part)
      return false;
  return !mark->part && ada_overlaps(mark->region, claim->part) &&
         (mark->is_blank || !ada_overlaps(mark->region, claim->tag));
}

/* What the writes since the last change of the discriminant say. */
static ada_verdict judge_by_marks(const ada_facts *facts, const ada_claim *claim) {
  const ada_variant *variant = claim->flow->guard.variant;
  ada_verdict verdict = {.kind = ADA_UNDECIDED};
  for (size_t i = 0; i < facts->mark_count; i++) {
    const ada_mark *mark = &facts->marks[i];
    bool is_own = mark->part == variant->part && ada_same_region(mark->region, claim->part);
    bool fills =
        is_own ? ada_choices_meet(mark->choices, variant->choices) : fills_any(mark, claim);
    if (is_own && !fills && mark->certainty == ADA_CERTAIN)
      return (ada_verdict){ADA_DEAD_BY_WRITE, .written = mark->name, .location = mark->location};
    if (fills && verdict.kind != ADA_BEING_FILLED)
      verdict.kind = mark->certainty == ADA_STALE ? ADA_ONCE_FILLED : ADA_BEING_FILLED;
  }
  return verdict;
}

ada_verdict ada_judge(ada_machine *machine, const ada_claim *claim) {
  const ada_variant *variant = claim->flow->guard.variant;
  const ada_source *source = claim->flow->guard.source;
  if (ada_is_proved(machine, claim))
    return (ada_verdict){.kind = ADA_LIVE};
  if (source && source->value)
    return (ada_verdict){
        ada_choices_contain(variant->choices, source->value) ? ADA_DECLARED_LIVE
                                                             : ADA_DEAD_BY_CONSTRAINT,
        ada_choices_range(source->value, source->value), .location = source->location};
  ada_verdict verdict = judge_by_marks(&machine->facts, claim);
  const ada_quantity *discriminant = ada_discriminant_of(machine, claim);
  if (verdict.kind < ADA_UNDECIDED || !discriminant || !discriminant->bits)
    return verdict;
  ada_location location = 0;
  ada_choices values =
      ada_choices_intersect(ada_possible_values(&machine->facts, discriminant, &location),
                            variant->part->discriminant->values);
  if (location && values.count && !ada_choices_meet(values, variant->choices))
    return (ada_verdict){ADA_DEAD_BY_DISCRIMINANT, values, .location = location};
  return verdict.kind == ADA_UNDECIDED ? (ada_verdict){ADA_UNDECIDED, values, .location = location}
                                       : verdict;
}

static const char *quoted(const ada_variant *variant, ada_choices values) {
  return ada_quoted_choices(variant->part->discriminant->subtype->type, values, "or");
}

static void note_choices(const ada_variant *variant) {
  if (variant->choices.count)
    ada_note(variant->location, "`%s` is live when `%s` is %s", ada_field_name(variant->field),
             variant->part->discriminant->name, quoted(variant, variant->choices));
}

void ada_warn_wrong_variant(const ada_claim *claim, ada_verdict verdict, ada_location location) {
  const ada_variant *variant = claim->flow->guard.variant;
  const char *member = ada_member_path(claim->name);
  const char *discriminant = variant->part->discriminant->name;
  if (verdict.kind == ADA_DEAD_BY_WRITE) {
    ada_warn(location, ADA_WARN_WRONG_VARIANT, "`%s` is read, but another variant was written last",
             member);
    ada_note(verdict.location, "`%s` is written here", ada_member_path(verdict.written));
    return;
  }
  bool is_constrained = verdict.kind == ADA_DEAD_BY_CONSTRAINT;
  ada_warn(location, ADA_WARN_WRONG_VARIANT, "`%s` is read, but `%s` is %s%s", member, discriminant,
           is_constrained ? "constrained to " : "", quoted(variant, verdict.values));
  if (is_constrained)
    ada_note(verdict.location, "constrained here");
  else
    ada_note(verdict.location, "`%s` is established here", discriminant);
  note_choices(variant);
}

void ada_warn_unguarded(const ada_claim *claim, ada_verdict verdict, ada_location location) {
  const ada_variant *variant = claim->flow->guard.variant;
  const char *discriminant = variant->part->discriminant->name;
  ada_choices wrong = ada_choices_subtract(verdict.values, variant->choices);
  if (verdict.location && wrong.count) {
    ada_warn(location, ADA_WARN_UNGUARDED, "`%s` is read where `%s` can be %s",
             ada_member_path(claim->name), discriminant, quoted(variant, wrong));
    ada_note(verdict.location, "`%s` is last tested or set here", discriminant);
  } else {
    ada_warn(location, ADA_WARN_UNGUARDED, "`%s` is read where nothing has established `%s`",
             ada_member_path(claim->name), discriminant);
  }
  note_choices(variant);
}
