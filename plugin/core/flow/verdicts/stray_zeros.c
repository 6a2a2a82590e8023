#include "core/flow/verdicts/stray_zeros.h"

#include "core/flow/verdicts/certain.h"

enum { MOST_FILLINGS = 256 };

typedef struct filling {
  ada_use store;
  ada_verdict verdict;
  ada_point point;
  bool is_suspect; /* it is a zero, to a variant that the function's own tag has made dead */
} filling;

static ADA_VECTOR(filling) fillings;

void ada_note_filling(ada_analysis *analysis, ada_use store, ada_verdict verdict) {
  bool is_suspect = store.stores_zero && !store.precondition &&
                    ada_is_dead_by(verdict, ADA_BY_DISCRIMINANT) &&
                    ada_is_tag_assigned(analysis, store.claim);
  if (fillings.count < MOST_FILLINGS)
    ADA_PUSH(fillings, (filling){store, verdict, ada_now(analysis), is_suspect});
}

static bool is_to_live_variant(const filling *other, const filling *zero) {
  return ada_choices_meet(ada_variant_of(other->store.claim)->choices, zero->verdict.values);
}

/* Whether ZERO is one of several stores to dead variants, or what it clears is then filled. One
   that overwrites a value has its own warning. */
static bool is_clearing(const filling *zero) {
  for (const filling *other = fillings.items; other < fillings.items + fillings.count; other++)
    if (other != zero && ada_are_of_one_union(other->store.claim, zero->store.claim) &&
        (is_to_live_variant(other, zero) ? (other > zero || !other->store.stores_zero) &&
                                               ada_overlaps(other->store.bytes, zero->store.bytes)
                                         : other->verdict.liveness != ADA_LIVE))
      return true;
  return false;
}

static bool is_filled(const filling *zero, const ada_variant *live, const ada_member *member) {
  ada_region bytes = zero->store.claim->part;
  bytes.bit_offset +=
      (int64_t)(live->field->bit_offset - live->part->field->bit_offset + member->bit_offset);
  bytes.bit_size = 1;
  for (const filling *other = fillings.items; other < fillings.items + fillings.count; other++)
    if (ada_are_of_one_union(other->store.claim, zero->store.claim) &&
        is_to_live_variant(other, zero) && ada_overlaps(other->store.bytes, bytes))
      return true;
  return false;
}

static bool is_partly_filled(const filling *zero, const ada_variant *live) {
  const ada_type *type = live->field->type;
  size_t filled = 0;
  ADA_EACH (i, type->members)
    filled += is_filled(zero, live, type->members.items[i]);
  return filled && filled < type->members.count;
}

static bool is_stray(ada_analysis *analysis, const filling *zero) {
  const ada_claim *claim = zero->store.claim;
  const ada_variant *live = ada_variant_selected_by(claim, zero->verdict.values);
  return live && live->field && live->field->type->kind == ADA_STRUCT &&
         !ada_encloses(zero->store.bytes, claim->part) && !is_clearing(zero) &&
         is_partly_filled(zero, live) &&
         !ada_is_anticipated(analysis, zero->point, claim, ADA_SETS_TAG);
}

void ada_find_stray_zeros(ada_analysis *analysis) {
  for (size_t i = 0; fillings.count < MOST_FILLINGS && i < fillings.count; i++) {
    const filling *zero = &fillings.items[i];
    if (zero->is_suspect && is_stray(analysis, zero))
      ada_find_dead(zero->store.site, zero->store.claim, zero->verdict);
  }
  fillings.items = NULL;
  fillings.count = 0;
}
