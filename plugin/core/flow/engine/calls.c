#include "core/flow/engine/calls.h"

#include "core/flow/values/algebra.h"
#include "core/flow/state/conditions.h"
#include "core/flow/values/lookups.h"

enum { MOST_TRANSLATED = 600 };

/* Null if the callee is not looked into. */
static const ada_writes *writes_of(const ada_invocation *invocation) {
  bool is_known = invocation->evaluator->model->uses_summaries && ada_is_seen(invocation->call);
  return is_known ? &invocation->call->callee->writes : NULL;
}

static bool changes_nothing(const ada_invocation *invocation) {
  const ada_writes *writes = writes_of(invocation);
  return invocation->call->is_pure || (writes && !mpz_sgn(writes->members) && !writes->is_raw &&
                                       !writes->runs_unseen && !writes->is_barrier);
}

static ada_quantity *token_of(const ada_invocation *invocation) {
  const ada_call *call = invocation->call;
  ada_evaluator *evaluator = invocation->evaluator;
  const ada_writes *writes = writes_of(invocation);
  if (!call->callee || call->is_allocation || !changes_nothing(invocation) ||
      (writes && writes->is_nondeterministic))
    return ada_fresh(0, false);
  ada_quantity *token = ada_numbered(
      &evaluator->numbers, (ada_quantity){ADA_T_CALL, .key = (uintptr_t)call->callee,
                                          .mask = call->is_const ? 0 : evaluator->facts.epoch});
  ADA_EACH (i, call->actuals) {
    ada_quantity *actual = invocation->actuals[i];
    if (actual->value)
      actual = ada_known(&evaluator->numbers, actual->bits, actual->is_signed, actual->value);
    ada_region place = ada_region_at(actual, 0, 0);
    token = ada_numbered(
        &evaluator->numbers,
        (ada_quantity){ADA_T_CALL, .left = token, .right = place.base, .number = place.bit_offset});
  }
  return token;
}

ada_invocation ada_invoke(ada_evaluator *evaluator, const ada_call *call, ada_location location) {
  ada_invocation invocation = {
      evaluator, call,           NULL, location, ADA_NEW_ARRAY(ada_quantity *, call->actuals.count),
      NULL,      MOST_TRANSLATED};
  ADA_EACH (i, call->actuals)
    invocation.actuals[i] =
        ada_located(ada_evaluate(evaluator, call->actuals.items[i].value), location);
  if (writes_of(&invocation))
    invocation.summary = call->callee->summary;
  invocation.token = token_of(&invocation);
  return invocation;
}

static ada_quantity *actual_for(const ada_invocation *invocation, size_t index,
                                const ada_quantity *formal) {
  if (index >= invocation->call->actuals.count)
    return ada_fresh(formal->bits, formal->is_signed);
  return ada_converted(&invocation->evaluator->numbers, formal->bits, formal->is_signed,
                       invocation->actuals[index]);
}

/* Only the callee knows it, but it is one value throughout the summary. */
static ada_quantity *translate_unknown(ada_invocation *invocation, const ada_quantity *own) {
  ada_quantity model = {ADA_T_UNKNOWN,
                        own->bits,
                        own->is_signed,
                        .condition = invocation->token,
                        .key = (uintptr_t)own,
                        .is_tag = own->is_tag,
                        .is_exposed = own->is_exposed,
                        .is_new = own->is_new || own->kind == ADA_T_OBJECT,
                        .size = own->implied ? own->size : 0};
  const ada_quantity *origin = own->left;
  for (int i = 0; origin && !origin->is_entry && i < ADA_MOST_OPERATORS; i++)
    origin = origin->left;
  if (origin && origin->is_entry && !own->is_tag && ada_may_be_pointer(own)) {
    model.left = ada_region_at(ada_translate(invocation, origin), 0, 0).base;
    model.is_exposed |= model.left->is_exposed;
  }
  ada_quantity *quantity = ada_numbered(&invocation->evaluator->numbers, model);
  if (own->implied && !quantity->implied) {
    quantity->implied = ADA_NEW_ARRAY(ada_bounds, 2);
    for (int side = 0; side <= 1; side++)
      quantity->implied[side] = ada_translate_bounds(invocation, own->implied[side]);
  }
  return quantity;
}

static ada_quantity *translate_operation(ada_invocation *invocation, const ada_quantity *own) {
  ada_numbers *numbers = &invocation->evaluator->numbers;
  ada_quantity *left = ada_translate(invocation, own->left);
  ada_quantity *right = own->right ? ada_translate(invocation, own->right) : NULL;
  ada_region pointed =
      ada_region_at(left, own->number, own->mask ? (int64_t)own->mask : ADA_UNKNOWN_SIZE);
  switch (own->kind) {
  case ADA_T_LOAD:
    pointed.is_member = own->is_member;
    pointed.member = own->member;
    return ada_load_from(invocation->evaluator, pointed, own->bits, own->is_signed);
  case ADA_T_ADDRESS:
    pointed.is_member = own->mask != 0;
    return ada_address_in(pointed, left->claims);
  case ADA_T_SELECT:
    return ada_either(numbers, ada_translate(invocation, own->condition), left, right);
  case ADA_T_LOOKUP: return ada_look_up(numbers, own->table, left, own->mask);
  case ADA_T_SLICE: return ada_slice(numbers, left, own->mask);
  case ADA_T_MOVED: return ada_moved(numbers, left, own->number);
  default: return ada_combine(numbers, own->kind, own->bits, own->is_signed, left, right);
  }
}

ada_quantity *ada_translate(ada_invocation *invocation, const ada_quantity *quantity) {
  ada_numbers *numbers = &invocation->evaluator->numbers;
  if (quantity->value)
    return ada_located(ada_known(numbers, quantity->bits, quantity->is_signed, quantity->value),
                       invocation->location);
  if (--invocation->budget < 0)
    return ada_fresh(quantity->bits, quantity->is_signed);
  if (quantity->kind == ADA_T_PARAMETER)
    return actual_for(invocation, (size_t)quantity->number, quantity);
  if (quantity->kind == ADA_T_OBJECT && quantity->is_entry)
    return quantity->root->is_global
               ? ada_object_address(numbers, quantity->root)
               : actual_for(invocation, quantity->root->parameter - 1, quantity);
  if (quantity->kind == ADA_T_UNKNOWN || quantity->kind == ADA_T_OBJECT ||
      (quantity->kind == ADA_T_LOAD && !quantity->is_entry))
    return translate_unknown(invocation, quantity);
  return translate_operation(invocation, quantity);
}

ada_region ada_translate_region(ada_invocation *invocation, ada_region region) {
  if (!region.base)
    return region;
  ada_region moved =
      ada_region_at(ada_translate(invocation, region.base), region.bit_offset, region.bit_size);
  region.base = moved.base;
  region.bit_offset = moved.bit_offset;
  return region;
}

ada_bounds ada_translate_bounds(ada_invocation *invocation, ada_bounds bounds) {
  ada_bounds translated = {0};
  ADA_EACH (i, bounds) {
    ada_bound bound = bounds.items[i];
    bound.quantity = ada_translate(invocation, bound.quantity);
    bound.same_as = bound.same_as ? ada_translate(invocation, bound.same_as) : NULL;
    bound.location = invocation->location ? invocation->location : bound.location;
    ADA_PUSH(translated, bound);
  }
  return translated;
}

ada_quantity *ada_result_of(ada_invocation *invocation, const ada_term *type) {
  ada_numbers *numbers = &invocation->evaluator->numbers;
  if (invocation->summary && invocation->summary->result)
    return ada_converted(numbers, type->bits, type->is_signed,
                         ada_translate(invocation, invocation->summary->result));
  const ada_call *call = invocation->call;
  ada_quantity model = {ADA_T_UNKNOWN,
                        type->bits,
                        type->is_signed,
                        .condition = invocation->token,
                        .is_exposed = !call->is_allocation,
                        .is_new = call->is_allocation};
  for (size_t i = 0; type->is_pointer && !call->is_allocation && i < call->actuals.count; i++)
    if (call->actuals.items[i].value->is_pointer && !model.right)
      *(model.left ? &model.right : &model.left) = ada_region_at(invocation->actuals[i], 0, 0).base;
  return ada_numbered(numbers, model);
}

ada_change *ada_change_by_call(ada_invocation *invocation) {
  if (changes_nothing(invocation))
    return NULL;
  const ada_call *call = invocation->call;
  ada_evaluator *evaluator = invocation->evaluator;
  const ada_writes *writes = writes_of(invocation);
  ada_change *change = ADA_NEW(ada_change);
  change->members = writes ? writes->members : call->reaches;
  change->is_seen = writes != NULL;
  change->cleared = writes ? writes->cleared : NULL;
  change->is_barrier =
      call->is_barrier || !evaluator->model->uses_summaries || (writes && writes->is_barrier);
  if (!writes || writes->runs_unseen) {
    ada_escaped *so_far = ADA_NEW(ada_escaped);
    *so_far = evaluator->facts.escaped;
    change->escaped = so_far;
    evaluator->has_run_unseen = true;
  }
  bool writes_anything =
      change->escaped || writes->is_raw || ada_share_member(writes->members, evaluator->tags);
  ADA_EACH (i, call->actuals)
    if (call->actuals.items[i].is_writable &&
        (writes_anything || call->actuals.items[i].is_untyped))
      ADA_PUSH(change->given, invocation->actuals[i]);
  for (size_t i = 0; !writes && i < call->actuals.count; i++)
    if (call->actuals.items[i].value->is_pointer && !call->actuals.items[i].is_writable)
      ADA_PUSH(change->shown, invocation->actuals[i]);
  for (size_t i = 0; invocation->summary && i < invocation->summary->retagged.count; i++) {
    invocation->budget = MOST_TRANSLATED;
    ADA_PUSH(change->retagged,
             ada_translate_region(invocation, invocation->summary->retagged.items[i]));
  }
  return change;
}

static void escape_actuals(ada_invocation *invocation) {
  const ada_escaped *kept = invocation->summary ? &invocation->summary->escaped : NULL;
  ada_facts *facts = &invocation->evaluator->facts;
  if (kept && kept->count <= ADA_MOST_ESCAPED) {
    for (size_t i = 0; i < kept->count; i++)
      ada_escape(facts, ada_translate(invocation, kept->items[i]));
    return;
  }
  ADA_EACH (i, invocation->call->actuals)
    if (invocation->call->actuals.items[i].is_writable)
      ada_escape(facts, invocation->actuals[i]);
}

typedef ADA_VECTOR(ada_cell) cell_list;

/* The callee took its unseen calls to leave the object alone. It could not know that the object is
   exposed, or that a second argument leads to it. */
static bool is_beyond_callee(const ada_invocation *invocation, const ada_change *change,
                             ada_region region) {
  return invocation->evaluator->model->has_hidden_writes && change && change->escaped &&
         (ada_is_exposed(change->escaped, region) || ada_count_ways(change, region) > 1);
}

/* What is known of the tags that the callee could have changed, and is seen not to. */
static cell_list kept_tags(ada_invocation *invocation, const ada_change *change) {
  cell_list kept = {0};
  if (!invocation->summary || change->is_barrier)
    return kept;
  ADA_EACH (i, invocation->summary->kept) {
    ada_region tag = ada_translate_region(invocation, invocation->summary->kept.items[i]);
    const ada_cell *cell = ada_find_cell(&invocation->evaluator->facts, tag);
    if (cell && !is_beyond_callee(invocation, change, tag))
      ADA_PUSH(kept, *cell);
  }
  return kept;
}

/* Zero if there is none left. Calls through pointers share one. */
static uint64_t bit_of_callee(ada_evaluator *evaluator, const ada_body *callee) {
  size_t index = 0;
  while (index < evaluator->callees.count && evaluator->callees.items[index] != callee)
    index++;
  if (index == 64)
    return 0;
  if (index == evaluator->callees.count)
    ADA_PUSH(evaluator->callees, callee);
  return (uint64_t)1 << index;
}

/* Whether there is a sign that the call is there to change the tag. */
static bool is_apt_to_retag(const ada_call *call, const ada_change *change, ada_region tag) {
  return change->is_barrier || ada_any_points_into(change->given, tag) ||
         (!call->callee && ada_is_aimed_at(change, tag));
}

/* Each tag that is known, and that the call may change, becomes a former tag. */
static void note_former_tags(ada_invocation *invocation, const ada_change *change, cell_list kept) {
  ada_evaluator *evaluator = invocation->evaluator;
  ada_facts *facts = &evaluator->facts;
  for (const ada_cell *cell = facts->cells; cell < facts->cells + facts->cell_count; cell++) {
    bool is_lost = ada_has_member(evaluator->tags, cell->region.member) &&
                   (cell->content->value || cell->content->matters) &&
                   ada_may_change(change, cell->region);
    ADA_EACH (i, kept)
      is_lost &= !ada_same_region(kept.items[i].region, cell->region);
    if (is_lost)
      ada_add_former_tag(facts, (ada_former_tag){cell->region, cell->content, 0});
  }
  for (ada_former_tag *tag = facts->former; tag < facts->former + facts->former_count; tag++) {
    if (!ada_may_change(change, tag->region))
      continue;
    uint64_t bit = is_apt_to_retag(invocation->call, change, tag->region)
                       ? 0
                       : bit_of_callee(evaluator, invocation->call->callee);
    tag->callees = bit ? tag->callees | bit : 0;
  }
  ADA_REMOVE_IF(ada_former_tag, facts->former, facts->former_count, tag, !tag->callees);
}

void ada_forget_by_call(ada_invocation *invocation, const ada_change *change) {
  ada_evaluator *evaluator = invocation->evaluator;
  const ada_writes *writes = writes_of(invocation);
  /* One that changes nothing may still keep a pointer in what it allocates or returns. */
  if (change || invocation->summary || (writes && writes->is_nondeterministic))
    escape_actuals(invocation);
  if (!change)
    return;
  cell_list kept = kept_tags(invocation, change);
  if (evaluator->model->has_former_tags)
    note_former_tags(invocation, change, kept);
  evaluator->model->invalidate(&evaluator->facts, change);
  ADA_EACH (i, kept)
    ada_set_cell(&evaluator->facts, kept.items[i]);
}

void ada_complete_call(ada_invocation *invocation, const ada_step *step, const ada_change *change) {
  ada_evaluator *evaluator = invocation->evaluator;
  ada_facts *facts = &evaluator->facts;
  const ada_summary *summary = invocation->summary;
  invocation->budget = MOST_TRANSLATED;
  ada_quantity *result = step->variable ? ada_result_of(invocation, step->value) : NULL;
  ada_bounds bounds = summary ? ada_translate_bounds(invocation, summary->bounds) : (ada_bounds){0};
  cell_list cells = {0};
  for (size_t i = 0; summary && i < summary->cells.count; i++) {
    ada_cell cell = summary->cells.items[i];
    bool is_callers = cell.region.base->is_entry;
    cell.region = ada_translate_region(invocation, cell.region);
    cell.content = ada_translate(invocation, cell.content);
    ada_locate_bits(cell.content, invocation->location);
    if (!is_callers || !is_beyond_callee(invocation, change, cell.region))
      ADA_PUSH(cells, cell);
  }
  ada_forget_by_call(invocation, change);
  ADA_EACH (i, cells) {
    ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark,
                  ada_part_of(mark) && ada_overlaps(mark->tag, cells.items[i].region));
    ada_set_cell(facts, cells.items[i]);
  }
  evaluator->has_diverged = summary && !(summary->returns && ada_assume_bounds(facts, bounds));
  if (result)
    ada_set_variable(evaluator, step->variable, result);
}
