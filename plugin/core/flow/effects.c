#include "core/flow/effects.h"

#include "core/flow/verdict.h"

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

void ada_mark_read(ada_machine *machine, const ada_claim *claim, ada_location location) {
  ada_mark mark = mark_of(claim, ADA_MARK_READ, ADA_CERTAIN, location);
  const ada_mark *old = ada_find_mark(&machine->facts, &mark);
  if (!old || !ada_choices_within(old->choices, mark.choices))
    ada_set_mark(&machine->facts, mark);
}

typedef ADA_VECTOR(ada_mark) marks;

/* For the variants of CLAIMS, which are written or may be. */
static marks marks_for(ada_machine *machine, ada_claims claims, const ada_step *step,
                       ada_certainty certainty) {
  marks all = {0};
  ADA_EACH (i, claims) {
    if (ada_is_proved(machine, &claims.items[i]))
      continue;
    ada_mark mark = mark_of(&claims.items[i], ADA_MARK_WRITTEN, certainty, step->location);
    const ada_mark *old = ada_find_mark(&machine->facts, &mark);
    if (old && certainty != ADA_CERTAIN)
      mark.choices = ada_choices_union(mark.choices, old->choices);
    ada_mark read = mark_of(&claims.items[i], ADA_MARK_READ, certainty, 0);
    const ada_mark *was_read = ada_find_mark(&machine->facts, &read);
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
typedef struct remains {
  ADA_VECTOR(ada_cell) cells;
  marks marks;
} remains;

/* What is known of the source of a copy holds of its target. */
static remains copied_facts(ada_machine *machine, const ada_access *source, ada_region to) {
  remains copied = {0};
  const ada_facts *facts = &machine->facts;
  ada_region from = ada_region_of(machine, source->place);
  if (source->is_volatile || from.bit_size != to.bit_size || from.bit_size == ADA_UNKNOWN_SIZE)
    return copied;
  ada_load_tags(machine, ada_address_in(from, (ada_claims){0}), source->tags);
  for (size_t i = 0; i < facts->cell_count; i++)
    if (ada_encloses(from, facts->cells[i].region))
      ADA_PUSH(copied.cells, (ada_cell){moved(facts->cells[i].region, from, to),
                                        facts->cells[i].content, facts->cells[i].is_doubted});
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
static remains blanks_of(const ada_facts *facts, const ada_quantity *base) {
  remains blanks = {0};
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

ada_change ada_change_by_store(ada_machine *machine, const ada_step *step, const ada_reach *reach) {
  ada_change change = {step->access->touches, reach->region, reach->claims, .is_in_doubt = false};
  if (step->value && step->value->bits)
    change.content = ada_evaluate(machine, step->value);
  const ada_cell *old = change.content ? ada_find_cell(&machine->facts, reach->region) : NULL;
  change.replaced = old ? old->content : NULL;
  ADA_EACH (i, reach->claims)
    change.is_in_doubt |= !ada_is_proved(machine, &reach->claims.items[i]);
  if (step->kind == ADA_STEP_CLEAR)
    change.cleared = change.members ? change.members : ada_value_of(0);
  return change;
}

void ada_store_to(ada_machine *machine, const ada_step *step, const ada_change *change) {
  ada_facts *facts = &machine->facts;
  const ada_access *access = step->access;
  ada_region written = change->written;
  bool is_copy = step->value && !step->value->bits && step->value->kind == ADA_T_LOAD;
  ada_region owner =
      access->owner.address ? ada_region_of(machine, access->owner) : (ada_region){0};
  marks variants =
      change->is_in_doubt ? marks_for(machine, change->claims, step, ADA_CERTAIN) : (marks){0};
  remains copied = is_copy ? copied_facts(machine, step->value->access, written) : (remains){0};
  remains blanks = is_raw(step) ? (remains){0} : blanks_of(facts, written.base);

  ada_forget_changed(facts, change, ada_is_lenient(machine));
  ada_start_epoch(facts);
  set_marks(facts, blanks.marks);
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark, ends_mark(mark, written, owner));
  set_marks(facts, variants);
  for (size_t i = 0; ada_is_lenient(machine) && i < variants.count; i++)
    ada_mark_read(machine, variants.items[i].claims.items, step->location);
  if (is_raw(step) && !(written.base->root && written.base->root->is_scalar))
    ada_set_mark(facts, (ada_mark){step->kind == ADA_STEP_CLEAR ? ADA_MARK_BLANK : ADA_MARK_RAW,
                                   ADA_CERTAIN, written, .claims = change->claims});
  set_marks(facts, copied.marks);
  ADA_EACH (i, copied.cells)
    ada_set_cell(facts, copied.cells.items[i]);
  if (change->content && owner.base)
    ada_locate_bits(change->content, step->location);
  if (change->content && (!access->is_volatile || ada_is_lenient(machine)))
    ada_set_cell(facts, (ada_cell){written, ada_located(change->content, step->location), false});
}

void ada_hand_out_by(ada_machine *machine, const ada_step *step) {
  const ada_term *value = step->value;
  if (!value || (step->kind != ADA_STEP_STORE && step->kind != ADA_STEP_ASSIGN))
    return;
  if (value->kind == ADA_T_CAST && value->left->is_pointer && !value->is_pointer &&
      value->bits >= value->left->bits)
    ada_hand_out(&machine->facts, ada_evaluate(machine, value->left));
  else if (value->is_pointer && step->kind == ADA_STEP_STORE)
    ada_hand_out(&machine->facts, ada_evaluate(machine, value));
}

void ada_lend(ada_machine *machine, const ada_step *step, const ada_reach *reach) {
  ada_facts *facts = &machine->facts;
  for (size_t i = 0; i < facts->mark_count; i++)
    if (!ada_is_fragile(&facts->marks[i]) && ada_encloses(reach->region, facts->marks[i].region))
      facts->marks[i].certainty = ADA_STALE;
  set_marks(facts, marks_for(machine, reach->claims, step, ADA_POSSIBLE));
}

void ada_allow_for_write(ada_machine *machine, const ada_step *step, const ada_reach *reach) {
  marks possible = marks_for(machine, reach->claims, step, ADA_POSSIBLE);
  ADA_EACH (i, possible) {
    const ada_mark *old = ada_find_mark(&machine->facts, &possible.items[i]);
    if (!old || old->certainty == ADA_STALE)
      possible.items[i].certainty = ADA_STALE;
  }
  set_marks(&machine->facts, possible);
}
