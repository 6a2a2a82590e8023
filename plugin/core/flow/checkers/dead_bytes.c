/* The warning `dead-bytes`: bytes of a union that nothing has set, but that code may count on. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/verdicts/deferred.h"
#include "core/model/extents.h"

/* What any path so far has written of an object that started with nothing in it. */
typedef struct ada_filling {
  ada_choices bits;
  const ada_claim *last; /* variant that was written */
  ada_location location;
} ada_filling;

static void after_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  (void)analysis, (void)change;
  if (step->call && step->call->is_unfilled && step->variable)
    step->variable->value->filling = ADA_NEW(ada_filling);
}

static ada_filling *filling_of(ada_quantity *base) {
  if (!base->filling && base->kind == ADA_T_OBJECT && !base->root->is_global &&
      !base->root->parameter)
    base->filling = ADA_NEW(ada_filling);
  return base->filling;
}

static ada_choices bits_of(ada_region region) {
  return ada_choices_range(ada_value_of(region.bit_offset),
                           ada_value_of(region.bit_offset + region.bit_size - 1));
}

static void note_written(ada_region region) {
  /* An index that is not constant may be any. */
  for (; region.base->kind == ADA_T_ADVANCE; region.base = region.base->left)
    region.bit_size = ADA_UNKNOWN_SIZE;
  ada_filling *filling = filling_of(region.base);
  if (filling)
    filling->bits = ada_choices_union(filling->bits, bits_of(region));
}

/* Its padding is no concern here, so all of the member counts. */
static void note_variant(const ada_claim *claim, ada_location location) {
  ada_region member = claim->part;
  member.bit_size = (int64_t)ada_extent_of(ada_variant_of(claim)->field).bit_size;
  note_written(member);
  ada_filling *filling = filling_of(member.base);
  if (filling)
    *filling = (ada_filling){filling->bits, claim, location};
}

/* The values that the tag of the union at REGION can have, as far as a stored one is known. */
static ada_choices tags_of(const ada_facts *facts, const ada_field *part, ada_region region) {
  const ada_discriminant *discriminant = part->part->discriminant;
  const ada_member *storage = ada_storage_of(discriminant);
  region.bit_offset += (int64_t)discriminant->bit_offset - (int64_t)part->bit_offset;
  region.bit_size = storage ? (int64_t)storage->bit_size : 0;
  const ada_cell *cell = ada_find_cell(facts, region);
  return cell ? ada_values_among(facts, cell->content, discriminant->values, NULL)
              : discriminant->values;
}

/* Of an object that came from elsewhere, only the live variant is sure to be set. */
static void judge_whole_union(ada_analysis *analysis, const ada_step *step, ada_region region) {
  const ada_field *whole = step->access->name ? step->access->name->field : NULL;
  if (!whole || !whole->part || region.bit_size != (int64_t)(8 * whole->type->size))
    return;
  ada_choices tags = tags_of(&analysis->evaluator.facts, whole, region);
  ADA_EACH (i, whole->part->variants) {
    const ada_variant *variant = whole->part->variants.items[i];
    if (!variant->field || variant->field->type->size == whole->type->size ||
        !ada_choices_meet(variant->choices, tags))
      continue;
    ada_finding *finding =
        ada_find(analysis->body, step->location, ADA_WARN_DEAD_BYTES,
                 "all the bytes of `%s` are passed on, but `%s` may be live and is shorter",
                 ada_field_name(whole), ada_field_name(variant->field));
    ada_add_note(finding, variant->location, "the bytes after it may hold anything");
    return;
  }
}

static void judge_dump(ada_analysis *analysis, const ada_step *step, ada_region region) {
  const ada_filling *filling = filling_of(region.base);
  if (!filling)
    judge_whole_union(analysis, step, region);
  const ada_claim *claim = filling ? filling->last : NULL;
  if (!claim || ada_choices_within(ada_choices_intersect(bits_of(claim->part), bits_of(region)),
                                   filling->bits))
    return;
  ada_finding *finding = ada_find(analysis->body, step->location, ADA_WARN_DEAD_BYTES,
                                  "the bytes after `%s` are passed on, but were never written",
                                  ada_field_name(ada_variant_of(claim)->field));
  ada_add_note(finding, filling->location, "clear the object with `memset` before this write");
}

static void judge_short_zero(ada_analysis *analysis, const ada_step *step, ada_region region) {
  const ada_type *type = step->access->name->subtype->type;
  ada_finding *finding =
      ada_find(analysis->body, step->location, ADA_WARN_DEAD_BYTES,
               "`{0}` need not clear more of `%s` than its first member", type->spelling);
  ada_add_note(finding, step->location, "GCC 15 leaves the rest as it was; use `memset`");
  ada_defer(analysis, (ada_deferred){{.part = region},
                                     ADA_CLEARS_UNION | ADA_IN_ANY_ITERATION,
                                     .finding = finding});
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  if (step->kind == ADA_STEP_DUMP)
    judge_dump(analysis, step, lvalue->region);
  else if (step->kind == ADA_STEP_SHORT_ZERO)
    judge_short_zero(analysis, step, lvalue->region);
  else if (step->kind != ADA_STEP_READ && step->kind != ADA_STEP_SHOW && lvalue->claims.count)
    note_variant(&lvalue->claims.items[lvalue->claims.count - 1], step->location);
  else if (step->kind != ADA_STEP_READ && step->kind != ADA_STEP_SHOW)
    note_written(lvalue->region);
}

const ada_checker ada_dead_bytes_checker = {&ada_default_model, .before_access = before_access,
                                            .after_change = after_change};
