#include "core/flow/effects.h"

static ada_region region_of(ada_machine *machine, ada_place place) {
  return ada_region_at(ada_evaluate(machine, place.address), place.bit_offset, place.bit_size);
}

static ada_region home_of(ada_variable *variable) {
  return ada_region_at(ada_object_address(variable), 0, 1);
}

static ada_quantity *load(ada_machine *machine, ada_region region, const ada_term *type) {
  ada_quantity *content = ada_content_of(&machine->facts, region);
  if (content)
    return ada_combine(&machine->numbers, ADA_T_CAST, type->bits, type->is_signed, content, NULL);
  content = ada_fresh(type->bits, type->is_signed);
  content->loaded_from = region.base;
  ada_set_content(&machine->facts, region, content);
  return content;
}

static ada_quantity *evaluate_load(ada_machine *machine, const ada_term *term) {
  const ada_access *access = term->access;
  if (term->bits && !access->is_volatile && !access->tags.count) {
    ada_region region = region_of(machine, access->place);
    region.is_member = access->is_member;
    return load(machine, region, term);
  }
  ada_quantity *word = ada_fresh(term->bits, term->is_signed);
  ADA_EACH (i, access->tags) {
    ada_packed_tag tag = access->tags.items[i];
    ada_packed_quantity packed = {ada_evaluate(machine, tag.discriminant), tag.shift, tag.bits};
    ADA_PUSH(word->tags, packed);
  }
  return word;
}

static ada_quantity *evaluate_variable(ada_machine *machine, const ada_term *term) {
  ada_variable *variable = term->variable;
  if (variable->varies)
    return load(machine, home_of(variable), term);
  if (!variable->value && !variable->is_assigned && !variable->is_temporary)
    variable->value = ada_fresh(term->bits, term->is_signed);
  return variable->value ? variable->value : ada_fresh(term->bits, term->is_signed);
}

ada_quantity *ada_evaluate(ada_machine *machine, const ada_term *term) {
  switch (term->kind) {
  case ADA_T_UNKNOWN: return ada_fresh(term->bits, term->is_signed);
  case ADA_T_CONSTANT:
    return ada_known(&machine->numbers, term->bits, term->is_signed, term->value);
  case ADA_T_VARIABLE: return evaluate_variable(machine, term);
  case ADA_T_OBJECT: return ada_object_address(term->variable);
  case ADA_T_LOAD: return evaluate_load(machine, term);
  case ADA_T_ADDRESS: {
    ada_reach reach = ada_reach_of(machine, term->access);
    return ada_address_in(reach.region, reach.claims);
  }
  default: {
    ada_quantity *left = ada_evaluate(machine, term->left);
    return ada_combine(&machine->numbers, term->kind, term->bits, term->is_signed, left,
                       term->right ? ada_evaluate(machine, term->right) : NULL);
  }
  }
}

static ada_claim claim_of(ada_machine *machine, ada_flow_guard *flow, const ada_name *name) {
  const ada_field *part = flow->guard.variant->part->field;
  ada_claim claim = {flow, name, .part = region_of(machine, flow->object)};
  claim.part.bit_offset += (int64_t)part->bit_offset;
  claim.part.bit_size = (int64_t)(8 * part->type->size);
  claim.part.is_member = true;
  if (flow->discriminant && flow->discriminant->kind == ADA_T_LOAD) {
    claim.tag = region_of(machine, flow->discriminant->access->place);
    claim.tag.is_member = true;
  } else if (flow->discriminant) {
    claim.dynamic = ada_evaluate(machine, flow->discriminant);
  }
  return claim;
}

/* A pointer to a member may have been moved out of it, or may be used for the discriminant. */
static bool still_applies(const ada_claim *claim, ada_region region) {
  region.bit_size = region.bit_size == ADA_UNKNOWN_SIZE ? 1 : region.bit_size;
  return region.base != claim->part.base ||
         (ada_encloses(claim->part, region) && !ada_encloses(claim->tag, region));
}

ada_reach ada_reach_of(ada_machine *machine, const ada_access *access) {
  ada_quantity *pointer = ada_evaluate(machine, access->place.address);
  ada_reach reach = {
      ada_region_at(pointer, access->place.bit_offset, access->place.bit_size), {0}, 0};
  reach.region.is_member = access->is_member;
  if (access->is_unchecked)
    return reach;
  ADA_EACH (i, pointer->claims)
    if (i < ADA_MAX_DEPTH && still_applies(&pointer->claims.items[i], reach.region))
      ADA_PUSH(reach.claims, pointer->claims.items[i]);
  reach.inherited = reach.claims.count;
  ADA_EACH (i, access->guards)
    ADA_PUSH(reach.claims, claim_of(machine, &access->guards.items[i], access->name));
  return reach;
}

ada_quantity *ada_discriminant_of(ada_machine *machine, const ada_claim *claim) {
  const ada_term *term = claim->flow->discriminant;
  if (!claim->tag.base)
    return claim->dynamic;
  return term->access->is_volatile && !machine->is_lenient ? ada_fresh(term->bits, term->is_signed)
                                                           : load(machine, claim->tag, term);
}

bool ada_is_proved(ada_machine *machine, const ada_claim *claim) {
  const ada_variant *variant = claim->flow->guard.variant;
  const ada_quantity *discriminant = ada_discriminant_of(machine, claim);
  if (!discriminant || !discriminant->bits)
    return false;
  ada_location ignored = 0;
  ada_choices values = ada_possible_values(&machine->facts, discriminant, &ignored);
  /* An invalid value selects `others`. */
  if (variant->is_others || machine->is_lenient)
    values = ada_choices_intersect(values, variant->part->discriminant->values);
  return ada_choices_within(values, variant->choices);
}

/* Forgetting */

static bool is_shared(ada_region region, const void *unused) {
  (void)unused;
  return ada_is_shared(region);
}

static bool is_in_object(ada_region region, const void *variable) {
  return region.base->root == variable;
}

/* A write stays inside the variant part that it names, whatever its index. */
static bool may_be_written(ada_region region, const void *written) {
  const ada_reach *reach = written;
  size_t count = reach->claims.count;
  if (!reach->region.is_member && !count && region.base == reach->region.base)
    return true;
  return ada_may_alias(region, reach->region) &&
         (!count || ada_may_alias(region, reach->claims.items[count - 1].part));
}

static bool is_written(ada_region region, const void *written) {
  return ada_overlaps(region, ((const ada_reach *)written)->region);
}

static void forget(ada_facts *facts, bool (*is_hit)(ada_region, const void *), const void *by) {
  ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell, is_hit(cell->region, by));
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark,
                mark->is_blank && is_hit(mark->region, by));
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].certainty == ADA_CERTAIN && is_hit(facts->marks[i].region, by))
      facts->marks[i].certainty = ADA_POSSIBLE;
}

/* Writing */

/* The variants that REACH names are written, or may be. Returns their marks. */
static size_t marks_for(ada_machine *machine, const ada_reach *reach, const ada_step *step,
                        ada_certainty certainty, ada_mark *marks) {
  size_t count = 0;
  for (size_t i = 0; i < reach->claims.count && count < ADA_MOST_MARKS; i++) {
    const ada_claim *claim = &reach->claims.items[i];
    const ada_variant *variant = claim->flow->guard.variant;
    if (ada_is_proved(machine, claim))
      continue;
    ada_mark mark = {claim->part, variant->part,       variant->choices,          claim->tag,
                     certainty,   .name = claim->name, .location = step->location};
    for (size_t j = 0; certainty != ADA_CERTAIN && j < machine->facts.mark_count; j++) {
      const ada_mark *old = &machine->facts.marks[j];
      if (old->part == mark.part && ada_same_region(old->region, mark.region))
        mark.choices = ada_choices_union(mark.choices, old->choices);
    }
    marks[count++] = mark;
  }
  return count;
}

static void mark_possible_write(ada_machine *machine, const ada_reach *reach,
                                const ada_step *step) {
  ada_mark marks[ADA_MOST_MARKS];
  size_t count = marks_for(machine, reach, step, ADA_POSSIBLE, marks);
  for (size_t i = 0; i < count; i++)
    ada_set_mark(&machine->facts, marks[i]);
}

static ada_region moved(ada_region region, ada_region from, ada_region to) {
  if (!region.base || !ada_encloses(from, region))
    return (ada_region){0};
  region.base = to.base;
  region.bit_offset += to.bit_offset - from.bit_offset;
  return region;
}

/* What is known of the source of a copy holds of its target. */
static void copy_facts(ada_facts *facts, const ada_facts *before, ada_region from, ada_region to) {
  for (size_t i = 0; i < before->cell_count; i++)
    if (ada_encloses(from, before->cells[i].region))
      ada_set_content(facts, moved(before->cells[i].region, from, to), before->cells[i].content);
  for (size_t i = 0; i < before->mark_count; i++) {
    ada_mark mark = before->marks[i];
    mark.tag = moved(mark.tag, from, to);
    mark.region = moved(mark.region, from, to);
    if (mark.region.base)
      ada_set_mark(facts, mark);
  }
}

static ada_quantity *located(ada_quantity *quantity, ada_location location) {
  if (!quantity->value)
    return quantity;
  ada_quantity *copy = ADA_NEW(ada_quantity);
  *copy = *quantity;
  copy->location = location;
  return copy;
}

/* Whether the write can reach the bytes of a variant without naming it. */
static bool is_raw(const ada_step *step) {
  const ada_access *access = step->access;
  if (!step->value || !access->is_member || access->is_unchecked)
    return true;
  if (!access->name)
    return !step->value->bits;
  return access->name->subtype->type->kind > ADA_POINTER || ada_is_in_overlay(access->name);
}

/* OWNER is the object whose discriminant is written, if one is. */
static bool ends_mark(const ada_mark *mark, ada_region written, ada_region owner) {
  if (mark->part)
    return ada_overlaps(mark->tag, written);
  return ada_encloses(written, mark->region) || ada_overlaps(mark->region, owner);
}

static void store(ada_machine *machine, const ada_step *step) {
  ada_facts *facts = &machine->facts;
  const ada_access *access = step->access;
  const ada_term *value = step->value;
  bool is_copy = value && !value->bits && value->kind == ADA_T_LOAD && !value->access->is_volatile;
  ada_quantity *content = value && value->bits ? ada_evaluate(machine, value) : NULL;
  ada_region source = is_copy ? region_of(machine, value->access->place) : (ada_region){0};
  ada_region owner = access->owner.address ? region_of(machine, access->owner) : (ada_region){0};
  ada_reach reach = ada_reach_of(machine, access);
  ada_mark marks[ADA_MOST_MARKS];
  size_t count = marks_for(machine, &reach, step, ADA_CERTAIN, marks);
  bool was_raw = is_raw(step);
  ada_facts before;
  ada_copy_facts(&before, facts);

  forget(facts, machine->is_lenient ? is_written : may_be_written, &reach);
  /* Filling in members leaves the rest blank. */
  for (size_t i = 0; !was_raw && i < before.mark_count; i++)
    if (before.marks[i].is_blank && before.marks[i].region.base == reach.region.base)
      ada_set_mark(facts, before.marks[i]);
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark,
                ends_mark(mark, reach.region, owner));
  for (size_t i = 0; i < count; i++)
    ada_set_mark(facts, marks[i]);
  if (was_raw && !(reach.region.base->root && reach.region.base->root->is_scalar))
    ada_set_mark(facts,
                 (ada_mark){reach.region, .certainty = ADA_CERTAIN,
                            .is_blank = step->kind == ADA_STEP_CLEAR, .within = reach.claims});
  if (is_copy && source.bit_size == reach.region.bit_size && source.bit_size != ADA_UNKNOWN_SIZE)
    copy_facts(facts, &before, source, reach.region);
  else if (content && (!access->is_volatile || machine->is_lenient))
    ada_set_content(facts, reach.region, located(content, step->location));
}

static void lend(ada_machine *machine, const ada_step *step) {
  ada_facts *facts = &machine->facts;
  ada_reach reach = ada_reach_of(machine, step->access);
  for (size_t i = 0; i < facts->mark_count; i++)
    if (!facts->marks[i].is_blank && ada_encloses(reach.region, facts->marks[i].region))
      facts->marks[i].certainty = ADA_STALE;
  mark_possible_write(machine, &reach, step);
}

static void assign(ada_machine *machine, const ada_step *step) {
  ada_quantity *value = ada_evaluate(machine, step->value);
  if (!step->variable->is_temporary)
    value = located(value, step->location);
  if (step->variable->varies)
    ada_set_content(&machine->facts, home_of(step->variable), value);
  else
    step->variable->value = value;
}

void ada_execute(ada_machine *machine, const ada_step *step) {
  if (step->kind == ADA_STEP_ASSIGN)
    assign(machine, step);
  else if (step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_CLEAR)
    store(machine, step);
  else if (step->kind == ADA_STEP_LEND)
    lend(machine, step);
  else if (step->kind == ADA_STEP_CALL && !machine->is_lenient)
    forget(&machine->facts, is_shared, NULL);
}

static const ada_variable *object_of(const ada_term *address) {
  while (address->kind == ADA_T_ADVANCE || address->kind == ADA_T_ADDRESS)
    address = address->kind == ADA_T_ADVANCE ? address->left : address->access->place.address;
  return address->kind == ADA_T_OBJECT ? address->variable : NULL;
}

static bool may_be_in_object(ada_region region, const void *variable) {
  ada_region whole =
      ada_region_at(ada_object_address((ada_variable *)variable), 0, ADA_UNKNOWN_SIZE);
  return ada_may_alias(region, whole);
}

void ada_forget_effect(ada_machine *machine, const ada_step *step) {
  bool is_store = step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_CLEAR;
  const ada_variable *object = is_store ? object_of(step->access->place.address) : NULL;
  if (step->variable && step->variable->varies)
    forget(&machine->facts, is_in_object, step->variable);
  else if (machine->is_lenient)
    return;
  else if (object)
    forget(&machine->facts, may_be_in_object, object);
  else if (is_store || step->kind == ADA_STEP_CALL)
    forget(&machine->facts, is_shared, NULL);
}

void ada_allow_for_write(ada_machine *machine, const ada_step *step) {
  if ((step->kind != ADA_STEP_STORE && step->kind != ADA_STEP_LEND) || !step->access->guards.count)
    return;
  ada_reach reach = ada_reach_of(machine, step->access);
  size_t count = machine->facts.mark_count;
  mark_possible_write(machine, &reach, step);
  for (size_t i = count; i < machine->facts.mark_count; i++)
    machine->facts.marks[i].certainty = ADA_STALE;
}
