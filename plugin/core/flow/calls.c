#include "core/flow/calls.h"

#include "core/flow/algebra.h"
#include "core/flow/conditions.h"
#include "core/flow/lookups.h"

enum { MOST_TRANSLATED = 600 };

bool ada_is_seen(const ada_call *call) {
  return call->callee && call->callee->graph && !call->callee->is_replaceable;
}

/* Null if the callee is not looked into. */
static const ada_writes *writes_of(const ada_invocation *invocation) {
  bool is_known = invocation->machine->purpose != ADA_PLACE_CHECKS && ada_is_seen(invocation->call);
  return is_known ? &invocation->call->callee->writes : NULL;
}

static bool changes_nothing(const ada_invocation *invocation) {
  const ada_writes *writes = writes_of(invocation);
  return invocation->call->is_pure || (writes && !mpz_sgn(writes->members) && !writes->is_raw &&
                                       !writes->runs_unseen && !writes->is_barrier);
}

static ada_quantity *token_of(const ada_invocation *invocation) {
  const ada_call *call = invocation->call;
  ada_machine *machine = invocation->machine;
  const ada_writes *writes = writes_of(invocation);
  if (!call->callee || call->is_allocation || !changes_nothing(invocation) ||
      (writes && writes->is_erratic))
    return ada_fresh(0, false);
  ada_quantity *token = ada_numbered(
      &machine->numbers, (ada_quantity){ADA_T_CALL, .key = (uintptr_t)call->callee,
                                        .mask = call->is_const ? 0 : machine->facts.epoch});
  ADA_EACH (i, call->actuals) {
    ada_quantity *actual = invocation->actuals[i];
    if (actual->value)
      actual = ada_known(&machine->numbers, actual->bits, actual->is_signed, actual->value);
    ada_region place = ada_region_at(actual, 0, 0);
    token = ada_numbered(
        &machine->numbers,
        (ada_quantity){ADA_T_CALL, .left = token, .right = place.base, .number = place.bit_offset});
  }
  return token;
}

ada_invocation ada_invoke(ada_machine *machine, const ada_call *call, ada_location location) {
  ada_invocation invocation = {
      machine, call,           NULL, location, ADA_NEW_ARRAY(ada_quantity *, call->actuals.count),
      NULL,    MOST_TRANSLATED};
  ADA_EACH (i, call->actuals)
    invocation.actuals[i] =
        ada_located(ada_evaluate(machine, call->actuals.items[i].value), location);
  if (writes_of(&invocation))
    invocation.summary = call->callee->summaries[machine->purpose];
  invocation.token = token_of(&invocation);
  return invocation;
}

static ada_quantity *actual_for(const ada_invocation *invocation, size_t index,
                                const ada_quantity *formal) {
  if (index >= invocation->call->actuals.count)
    return ada_fresh(formal->bits, formal->is_signed);
  return ada_converted(&invocation->machine->numbers, formal->bits, formal->is_signed,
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
  if (origin && origin->is_entry && !own->is_tag && own->bits == 8 * ada_host.pointer_bytes) {
    model.left = ada_region_at(ada_translate(invocation, origin), 0, 0).base;
    model.is_exposed |= model.left->is_exposed;
  }
  ada_quantity *quantity = ada_numbered(&invocation->machine->numbers, model);
  if (own->implied && !quantity->implied) {
    quantity->implied = ADA_NEW_ARRAY(ada_bounds, 2);
    for (int side = 0; side <= 1; side++)
      quantity->implied[side] = ada_translate_bounds(invocation, own->implied[side]);
  }
  return quantity;
}

static ada_quantity *translate_operation(ada_invocation *invocation, const ada_quantity *own) {
  ada_numbers *numbers = &invocation->machine->numbers;
  ada_quantity *left = ada_translate(invocation, own->left);
  ada_quantity *right = own->right ? ada_translate(invocation, own->right) : NULL;
  ada_region pointed =
      ada_region_at(left, own->number, own->mask ? (int64_t)own->mask : ADA_UNKNOWN_SIZE);
  switch (own->kind) {
  case ADA_T_LOAD:
    pointed.is_member = own->is_member;
    pointed.member = own->member;
    return ada_load_from(invocation->machine, pointed, own->bits, own->is_signed);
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
  ada_numbers *numbers = &invocation->machine->numbers;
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
  ada_numbers *numbers = &invocation->machine->numbers;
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
  ada_machine *machine = invocation->machine;
  const ada_writes *writes = writes_of(invocation);
  ada_change *change = ADA_NEW(ada_change);
  change->members = writes ? writes->members : call->reaches;
  change->is_seen = writes != NULL;
  change->cleared = writes ? writes->cleared : NULL;
  change->is_barrier =
      call->is_barrier || machine->purpose == ADA_PLACE_CHECKS || (writes && writes->is_barrier);
  if (!writes || writes->runs_unseen) {
    ada_handed_out *so_far = ADA_NEW(ada_handed_out);
    *so_far = machine->facts.handed_out;
    change->handed_out = so_far;
    machine->has_run_unseen = true;
  }
  bool writes_anything =
      change->handed_out || writes->is_raw || ada_share_member(writes->members, machine->tags);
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

static void hand_out_actuals(ada_invocation *invocation) {
  const ada_handed_out *kept = invocation->summary ? &invocation->summary->handed_out : NULL;
  ada_facts *facts = &invocation->machine->facts;
  if (kept && kept->count <= ADA_MOST_HANDED_OUT) {
    for (size_t i = 0; i < kept->count; i++)
      ada_hand_out(facts, ada_translate(invocation, kept->items[i]));
    return;
  }
  ADA_EACH (i, invocation->call->actuals)
    if (invocation->call->actuals.items[i].is_writable)
      ada_hand_out(facts, invocation->actuals[i]);
}

typedef ADA_VECTOR(ada_cell) cell_list;

/* The callee took its unseen calls to leave the object alone. It could not know that the object is
   exposed, or that a second argument leads to it. */
static bool is_beyond_callee(const ada_change *change, ada_region region) {
  return change && change->handed_out &&
         (ada_is_exposed(change->handed_out, region) || ada_count_ways(change, region) > 1);
}

/* What is known of the tags that the callee could have changed, and is seen not to. */
static cell_list kept_tags(ada_invocation *invocation, const ada_change *change) {
  cell_list kept = {0};
  if (!invocation->summary || change->is_barrier || ada_is_lenient(invocation->machine))
    return kept;
  ADA_EACH (i, invocation->summary->kept) {
    ada_region tag = ada_translate_region(invocation, invocation->summary->kept.items[i]);
    const ada_cell *cell = ada_find_cell(&invocation->machine->facts, tag);
    if (cell && !is_beyond_callee(change, tag))
      ADA_PUSH(kept, *cell);
  }
  return kept;
}

void ada_forget_by_call(ada_invocation *invocation, const ada_change *change) {
  ada_machine *machine = invocation->machine;
  const ada_writes *writes = writes_of(invocation);
  /* One that changes nothing may still keep a pointer in what it allocates or returns. */
  if (change || invocation->summary || (writes && writes->is_erratic))
    hand_out_actuals(invocation);
  if (!change)
    return;
  cell_list kept = kept_tags(invocation, change);
  ada_forget_changed(&machine->facts, change, ada_is_lenient(machine));
  ADA_EACH (i, kept)
    ada_set_cell(&machine->facts, kept.items[i]);
}

void ada_complete_call(ada_invocation *invocation, const ada_step *step, const ada_change *change) {
  ada_machine *machine = invocation->machine;
  ada_facts *facts = &machine->facts;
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
    if (ada_is_lenient(machine) || !is_callers || !is_beyond_callee(change, cell.region))
      ADA_PUSH(cells, cell);
  }
  ada_forget_by_call(invocation, change);
  if (change && (!ada_is_lenient(machine) || change->given.count))
    ada_start_epoch(facts);
  ADA_EACH (i, cells) {
    ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark,
                  ada_part_of(mark) && ada_overlaps(mark->tag, cells.items[i].region));
    ada_set_cell(facts, cells.items[i]);
  }
  machine->is_stuck = summary && !(summary->returns && ada_assume_bounds(facts, bounds));
  if (result)
    ada_set_variable(machine, step->variable, result);
}
