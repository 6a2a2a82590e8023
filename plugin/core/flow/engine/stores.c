#include "core/flow/engine/stores.h"

#include "core/flow/engine/proofs.h"

static ada_mark mark_of(const ada_claim *claim, ada_mark_kind kind, ada_certainty certainty,
                        ada_location location) {
  return (ada_mark){kind,
                    certainty,
                    claim->part,
                    claim->tag,
                    ada_variant_of(claim)->choices,
                    {(ada_claim *)claim, 1},
                    location,
                    false};
}

void ada_mark_read(ada_evaluator *evaluator, const ada_claim *claim, ada_location location) {
  ada_mark mark = mark_of(claim, ADA_MARK_READ, ADA_CERTAIN, location);
  const ada_mark *old = ada_find_mark(&evaluator->facts, &mark);
  if (!old || !ada_choices_within(old->choices, mark.choices))
    ada_set_mark(&evaluator->facts, mark);
}

typedef ADA_VECTOR(ada_mark) marks;

/* For the variants of CLAIMS, which are written or may be. */
static marks marks_for(ada_evaluator *evaluator, ada_claims claims, const ada_step *step,
                       ada_certainty certainty) {
  marks all = {0};
  ADA_EACH (i, claims) {
    if (ada_is_proved(evaluator, &claims.items[i]))
      continue;
    ada_mark mark = mark_of(&claims.items[i], ADA_MARK_WRITTEN, certainty, step->location);
    const ada_mark *old = ada_find_mark(&evaluator->facts, &mark);
    if (old && certainty != ADA_CERTAIN)
      mark.choices = ada_choices_union(mark.choices, old->choices);
    ada_mark read = mark_of(&claims.items[i], ADA_MARK_READ, certainty, 0);
    const ada_mark *was_read = ada_find_mark(&evaluator->facts, &read);
    mark.is_unread = certainty == ADA_CERTAIN && !step->stores_zero &&
                     !(was_read && ada_choices_meet(was_read->choices, mark.choices));
    ADA_PUSH(all, mark);
  }
  return all;
}

static void set_marks(ada_facts *facts, marks all) {
  ADA_EACH (i, all)
    ada_set_mark(facts, all.items[i]);
}

static ada_region moved(ada_region region, ada_region from, ada_region to) {
  if (!region.base || !ada_encloses(from, region))
    return (ada_region){0};
  region.base = to.base;
  region.bit_offset += to.bit_offset - from.bit_offset;
  return region;
}

/* What outlives a store to a region, though the store makes the facts forget it. */
typedef struct surviving_facts {
  ADA_VECTOR(ada_cell) cells;
  marks marks;
} surviving_facts;

/* What is known of the source of a copy holds of its target. */
static surviving_facts copied_facts(ada_evaluator *evaluator, const ada_access *source,
                                    ada_region to) {
  surviving_facts copied = {0};
  const ada_facts *facts = &evaluator->facts;
  ada_region from = ada_region_of(evaluator, source->place);
  if (source->is_volatile || from.bit_size != to.bit_size || from.bit_size == ADA_UNKNOWN_SIZE)
    return copied;
  ada_load_tags(evaluator, ada_address_in(from, (ada_claims){0}), source->tags);
  for (size_t i = 0; i < facts->cell_count; i++)
    if (ada_encloses(from, facts->cells[i].region))
      ADA_PUSH(copied.cells, (ada_cell){moved(facts->cells[i].region, from, to),
                                        facts->cells[i].content, facts->cells[i].is_tentative});
  for (size_t i = 0; i < facts->mark_count; i++) {
    ada_mark mark = facts->marks[i];
    mark.tag = moved(mark.tag, from, to);
    mark.region = moved(mark.region, from, to);
    mark.is_unread = false;
    if (mark.region.base)
      ADA_PUSH(copied.marks, mark);
  }
  return copied;
}

/* Filling in members leaves the rest blank. */
static surviving_facts blanks_of(const ada_facts *facts, const ada_quantity *base) {
  surviving_facts blanks = {0};
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].kind == ADA_MARK_BLANK && facts->marks[i].region.base == base)
      ADA_PUSH(blanks.marks, facts->marks[i]);
  return blanks;
}

/* Whether the write can reach the bytes of a variant without naming it. */
static bool is_raw(const ada_step *step) {
  const ada_access *access = step->access;
  if (!step->value || !access->is_member || access->is_unchecked)
    return true;
  if (!access->name)
    return !step->value->bits && !access->member;
  return access->name->subtype->type->kind > ADA_POINTER || ada_is_in_overlay(access->name);
}

/* OWNER is the object whose discriminant is written, if one is. */
static bool ends_mark(const ada_mark *mark, ada_region written, ada_region owner) {
  if (ada_part_of(mark))
    return ada_overlaps(mark->tag, written);
  return ada_encloses(written, mark->region) || ada_overlaps(mark->region, owner);
}

ada_change ada_change_by_store(ada_evaluator *evaluator, const ada_step *step,
                               const ada_lvalue *lvalue) {
  ada_change change = {step->access->touches, lvalue->region, lvalue->claims,
                       .is_text = step->access->is_text};
  if (step->value && step->value->bits)
    change.content = ada_evaluate(evaluator, step->value);
  const ada_cell *old = change.content ? ada_find_cell(&evaluator->facts, lvalue->region) : NULL;
  change.replaced = old ? old->content : NULL;
  ADA_EACH (i, lvalue->claims)
    change.is_unproved |= !ada_is_proved(evaluator, &lvalue->claims.items[i]);
  if (step->kind == ADA_STEP_CLEAR)
    change.cleared = change.members ? change.members : ada_value_of(0);
  return change;
}

void ada_store_to(ada_evaluator *evaluator, const ada_step *step, const ada_change *change) {
  ada_facts *facts = &evaluator->facts;
  const ada_access *access = step->access;
  ada_region written = change->written;
  bool is_copy = step->value && !step->value->bits && step->value->kind == ADA_T_LOAD;
  ada_region owner =
      access->owner.address ? ada_region_of(evaluator, access->owner) : (ada_region){0};
  marks variants =
      change->is_unproved ? marks_for(evaluator, change->claims, step, ADA_CERTAIN) : (marks){0};
  surviving_facts copied =
      is_copy ? copied_facts(evaluator, step->value->access, written) : (surviving_facts){0};
  surviving_facts blanks = is_raw(step) ? (surviving_facts){0} : blanks_of(facts, written.base);

  evaluator->model->invalidate(facts, change);
  set_marks(facts, blanks.marks);
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark, ends_mark(mark, written, owner));
  set_marks(facts, variants);
  if (is_raw(step) && !(written.base->root && written.base->root->is_scalar))
    ada_set_mark(facts, (ada_mark){step->kind == ADA_STEP_CLEAR ? ADA_MARK_BLANK : ADA_MARK_RAW,
                                   ADA_CERTAIN, written, .claims = change->claims});
  set_marks(facts, copied.marks);
  ADA_EACH (i, copied.cells)
    ada_set_cell(facts, copied.cells.items[i]);
  if (change->content && owner.base)
    ada_locate_bits(change->content, step->location);
  if (change->content && !(access->is_volatile && evaluator->model->has_hidden_writes))
    ada_set_cell(facts, (ada_cell){written, ada_located(change->content, step->location), false});
}

void ada_escape_by(ada_evaluator *evaluator, const ada_step *step) {
  const ada_term *value = step->value;
  if (!value || (step->kind != ADA_STEP_STORE && step->kind != ADA_STEP_ASSIGN))
    return;
  if (value->kind == ADA_T_CAST && value->left->is_pointer && !value->is_pointer &&
      value->bits >= value->left->bits)
    ada_escape(&evaluator->facts, ada_evaluate(evaluator, value->left));
  else if (value->is_pointer && step->kind == ADA_STEP_STORE)
    ada_escape(&evaluator->facts, ada_evaluate(evaluator, value));
}

void ada_lend(ada_evaluator *evaluator, const ada_step *step, const ada_lvalue *lvalue) {
  ada_facts *facts = &evaluator->facts;
  for (size_t i = 0; i < facts->mark_count; i++)
    if (!ada_needs_certainty(&facts->marks[i]) &&
        ada_encloses(lvalue->region, facts->marks[i].region))
      facts->marks[i].certainty = ADA_STALE;
  set_marks(facts, marks_for(evaluator, lvalue->claims, step, ADA_POSSIBLE));
}

void ada_allow_for_write(ada_evaluator *evaluator, const ada_step *step, const ada_lvalue *lvalue) {
  marks possible = marks_for(evaluator, lvalue->claims, step, ADA_POSSIBLE);
  ADA_EACH (i, possible) {
    const ada_mark *old = ada_find_mark(&evaluator->facts, &possible.items[i]);
    if (!old || old->certainty == ADA_STALE)
      possible.items[i].certainty = ADA_STALE;
  }
  set_marks(&evaluator->facts, possible);
}
