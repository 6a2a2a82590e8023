#include "core/code/walk.h"

#include "core/rules/derivation.h"
#include "core/code/chains.h"
#include "core/code/outline.h"

#include <inttypes.h>

/* Larger records get a routine and larger arrays a loop, which keeps code linear in the source. */
enum { MOST_INLINE_SCALARS = 32, MOST_UNROLLED_SCALARS = 8, MOST_UNROLLED_BYTES = 128 };

void ada_flush(ada_walk *walk) {
  if (walk->steps->flush)
    walk->steps->flush(walk);
}

static ada_slot first_element(ada_slot array) {
  if (!array.base)
    return array;
  array.length = NULL;
  array.is_whole |= array.subtype->type->length != 1;
  array.subtype = array.subtype->type->element;
  array.bit_size = 8 * array.subtype->type->size;
  array.is_signed = array.subtype->type->is_signed;
  return array;
}

static void start_cursor(ada_walk *walk, ada_slot *slot) {
  if (!slot->base)
    return;
  slot->base = ada_let(walk->routine, walk->block, ada_slot_address(*slot));
  slot->bit_offset = 0;
}

static void step_cursor(ada_walk *walk, ada_slot slot) {
  if (slot.base)
    ada_assign(walk->block, slot.base, ada_advance(slot.base, slot.bit_size / 8));
}

void ada_walk_elements(ada_walk *walk, ada_pair array) {
  const ada_type *type = array.self.subtype->type;
  ada_pair element = {first_element(array.self), first_element(array.twin)};
  if (!array.self.length && type->scalar_count <= MOST_UNROLLED_SCALARS &&
      type->size <= MOST_UNROLLED_BYTES && type->length <= MOST_UNROLLED_SCALARS &&
      !(type->traits & walk->steps->own_routine_traits)) {
    for (uint64_t i = 0; i < type->length; i++) {
      ada_walk_value(walk, element);
      element.self.bit_offset += element.self.bit_size;
      element.twin.bit_offset += element.twin.bit_size;
    }
    return;
  }
  if (walk->steps->before_loop)
    walk->steps->before_loop(walk);
  ada_flush(walk);
  start_cursor(walk, &element.self);
  start_cursor(walk, &element.twin);
  ada_block *outer = walk->block;
  walk->block = ada_repeat_for(walk->routine, outer,
                               array.self.length ? array.self.length : ada_size(type->length));
  ada_walk_value(walk, element);
  ada_flush(walk);
  step_cursor(walk, element.self);
  step_cursor(walk, element.twin);
  walk->block = outer;
}

static void walk_shared(ada_walk *walk, ada_pair pair) {
  if (walk->is_filling && walk->steps->before_loop)
    walk->steps->before_loop(walk);
  ada_flush(walk);
  ada_pair copies;
  copies.self =
      (walk->is_filling ? ada_draft : ada_snapshot)(walk->routine, walk->block, pair.self);
  copies.twin = ada_snapshot(walk->routine, walk->block, pair.twin);
  ada_walk_value(walk, copies);
  ada_flush(walk);
  if (walk->is_filling)
    ada_publish(walk->routine, walk->block, pair.self, copies.self);
}

static bool is_taken_whole(ada_walk *walk, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  if (walk->steps->sees_all)
    return walk->steps->whole(walk, pair);
  if (!type->size && !pair.self.length && !(type->traits & walk->steps->own_routine_traits))
    return true;
  return !ada_is_shared_slot(pair.self) && !ada_is_shared_slot(pair.twin) &&
         !(type->traits & ADA_HAS_SHARED) && walk->steps->whole(walk, pair);
}

static void walk_followed(ada_walk *walk, ada_pair pair) {
  if (pair.self.subtype->type->kind != ADA_ARRAY)
    (pair.self.follow ? walk->steps->pointer : walk->steps->holder)(walk, pair);
  else if (!walk->steps->sees_all || !walk->steps->whole(walk, pair))
    ada_walk_elements(walk, pair);
}

void ada_walk_value(ada_walk *walk, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  bool has_own_routine = type->traits & walk->steps->own_routine_traits;
  bool is_scalar = type->kind != ADA_ARRAY && !ada_is_record(type);
  bool is_shared = ada_is_shared_slot(pair.self) || ada_is_shared_slot(pair.twin);
  bool is_atomic =
      (pair.self.is_atomic || pair.twin.is_atomic) && (type->kind != ADA_ARRAY || type->is_complex);
  if (walk->steps->pointer && (pair.self.follow || type->traits & ADA_HAS_FOLLOWED_POINTER))
    walk_followed(walk, pair);
  else if (is_shared && (is_scalar || is_atomic))
    walk_shared(walk, pair);
  else if (is_scalar)
    walk->steps->scalar(walk, pair);
  else if (is_taken_whole(walk, pair))
    return;
  else if (type->kind == ADA_ARRAY)
    ada_walk_elements(walk, pair);
  else if (has_own_routine || type->scalar_count > MOST_INLINE_SCALARS)
    walk->steps->record(walk, pair);
  else
    ada_walk_list(walk, &(ada_frame){pair, {0}}, &type->list);
}

static ada_exprs component_constraint(ada_walk *walk, const ada_frame *frame,
                                      const ada_field *field) {
  const ada_constraint *constraint = ada_constraint_of(field->member->subtype);
  ada_exprs values = {0};
  if (!constraint || (constraint->is_per_object && !frame->discriminants.count))
    return values;
  ADA_EACH (i, constraint->values) {
    ada_constraint_value item = constraint->values.items[i];
    ada_mode mode = ada_mode_of(ada_innermost(field->type)->discriminants.items[i]->subtype->type);
    ada_expr *value =
        item.own && frame->discriminants.count ? ada_new_variable(walk->routine, mode) : NULL;
    /* Always dynamic: a routine for each combination of values could take exponential time. */
    if (value) {
      size_t index = ada_find_discriminant(frame->pair.self.subtype->type, item.own)->index;
      ada_assign(walk->block, value, frame->discriminants.items[index]);
    }
    ADA_PUSH(values, value ? value : ada_constant(mode, item.value));
  }
  return values;
}

ada_choices ada_lengths_of(const ada_field *field) {
  uint64_t most = field->type->length;
  uint64_t element = field->type->element->type->size;
  if (ada_is_open_ended(field))
    most = ((UINT64_C(1) << (8 * ada_host.pointer_bytes - 1)) - 1 - field->bit_offset / 8) /
           (element ? element : 1);
  return ada_choices_range(ada_value_of(0), ada_value_of_unsigned(most));
}

/* The discriminants of two operands have been compared, or read, once this has flushed. */
static ada_expr *live_length(ada_walk *walk, const ada_field *field, ada_expr *discriminant) {
  if (walk->steps->before_loop)
    walk->steps->before_loop(walk);
  ada_flush(walk);
  ada_choices lengths = ada_lengths_of(field);
  ada_expr *length = ada_new_variable(walk->routine, ada_size_mode());
  ada_block *outer = walk->block;
  ada_assign(outer, length, discriminant);
  walk->block = ada_if_rarely(outer, ada_unary(ADA_OP_NOT, ada_is_member(discriminant, lengths)));
  if (walk->steps->invalid_length) {
    walk->steps->invalid_length(walk);
  } else {
    ada_assign(walk->block, length, ada_size(field->type->length));
    ada_assign(ada_if(walk->block,
                      ada_binary(ADA_OP_LESS, discriminant, ada_number(discriminant->mode, 0))),
               length, ada_size(0));
  }
  walk->block = outer;
  return length;
}

void ada_deepen(ada_walk *walk) {
  if (!walk->depth)
    return;
  ada_return(ada_if_rarely(walk->block,
                           ada_binary(ADA_OP_AT_MOST, ada_size(ADA_MOST_NESTING), walk->depth)),
             ada_number(walk->routine->result, ADA_TOO_DEEP));
  walk->depth = ada_binary(ADA_OP_ADD, walk->depth, ada_size(1));
}

static void note_follow(ada_slot *slot, ada_slot record, const ada_field *field) {
  slot->follow = field->follow;
  slot->is_link = ada_is_link(field);
  if (!record.base || !field->follow || !field->follow->count)
    return;
  ada_slot *count = ADA_NEW(ada_slot);
  *count = ada_field_slot(record, field->follow->count);
  slot->count = count;
}

static void walk_component(ada_walk *walk, const ada_frame *frame, const ada_field *field) {
  ada_slot twin = frame->pair.twin;
  ada_pair pair = {ada_field_slot(frame->pair.self, field), {0}};
  if (twin.base && twin.subtype->type == frame->pair.self.subtype->type) {
    pair.twin = ada_field_slot(twin, field);
  } else if (twin.base) {
    ada_counterpart counterpart = ada_find_counterpart(twin.subtype->type, field);
    if (!counterpart.member)
      return;
    twin.is_volatile = ada_field_slot(twin, counterpart.field).is_volatile;
    pair.twin = ada_member_slot(twin, counterpart.member, counterpart.bit_offset);
  }
  pair.self.constraint = pair.twin.constraint = component_constraint(walk, frame, field);
  if (field->length && frame->discriminants.count)
    pair.self.length = pair.twin.length =
        live_length(walk, field, frame->discriminants.items[field->length->index]);
  bool is_followed = walk->steps->pointer && ada_holds_followed(field);
  if (is_followed) {
    note_follow(&pair.self, frame->pair.self, field);
    note_follow(&pair.twin, frame->pair.twin, field);
  }
  if (walk->steps->component && !walk->steps->component(walk, field, pair))
    return;
  ada_expr *depth = walk->depth;
  /* A chain may hold itself with no pointer but its links. */
  if (is_followed && !field->follow && !pair.self.is_link && ada_chain_of(field->type))
    ada_deepen(walk);
  ada_walk_value(walk, pair);
  walk->depth = depth;
}

static void walk_variant(ada_walk *walk, const ada_frame *frame, const ada_variant *variant,
                         ada_block *body) {
  walk->block = body;
  if (variant->is_unknown && walk->steps->undescribed)
    walk->steps->undescribed(walk);
  else
    (walk->steps->variant ? walk->steps->variant : ada_walk_list)(walk, frame, &variant->list);
  ada_flush(walk);
}

static ada_key with_place(ada_key key, const ada_member *member, uint64_t bit_offset) {
  if (!member)
    return ADA_EXTENDED_KEY(key, 0);
  return ADA_EXTENDED_KEY(key, ADA_PART(member->subtype->type), ADA_PART(member->subtype->range),
                          ADA_PART(ada_constraint_of(member->subtype)), bit_offset,
                          member->bit_size, member->is_signed, member->is_reversed);
}

/* Variants that differ only in their names have the same key, and share their code. */
static ada_key layout_key(const ada_frame *frame, const ada_variant *variant) {
  ada_slot twin = frame->pair.twin;
  unsigned traits =
      frame->pair.self.subtype->type->traits | (twin.base ? twin.subtype->type->traits : 0);
  bool is_unique = variant->is_unknown || variant->list.parts.count || traits & ADA_HAS_SHARED;
  ada_key key = ADA_KEY("layout", is_unique ? ADA_PART(variant) : 0);
  ADA_EACH (i, variant->list.components) {
    const ada_field *field = variant->list.components.items[i];
    key = ADA_EXTENDED_KEY(key, ADA_PART(field->length),
                           ada_holds_followed(field) ? ADA_PART(field) : 0);
    key = with_place(key, field->member, field->bit_offset);
    if (twin.base && twin.subtype->type != frame->pair.self.subtype->type) {
      ada_counterpart counterpart = ada_find_counterpart(twin.subtype->type, field);
      key = with_place(key, counterpart.member, counterpart.bit_offset);
    }
  }
  return key;
}

typedef struct alternative {
  const ada_variant *variant;
  ada_ranges choices;
  bool is_default;
} alternative;

typedef ADA_VECTOR(alternative *) alternatives;

static alternatives alternatives_of(const ada_walk *walk, const ada_frame *frame,
                                    const ada_variant_part *part) {
  alternatives all = {0};
  ada_table by_layout = {0};
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    if (!variant->choices.count)
      continue;
    ada_key key = walk->steps->sees_all ? ADA_KEY("variant", i) : layout_key(frame, variant);
    alternative *same = ada_table_get(&by_layout, key);
    if (!same) {
      same = ADA_NEW(alternative);
      same->variant = variant;
      ada_table_put(&by_layout, key, same);
      ADA_PUSH(all, same);
    }
    same->is_default |= variant->is_others;
    ADA_EACH (j, variant->choices)
      ADA_PUSH(same->choices, variant->choices.items[j]);
  }
  return all;
}

static void walk_switch(ada_walk *walk, const ada_frame *frame, const ada_variant_part *part,
                        ada_expr *discriminant) {
  ada_flush(walk);
  ada_block *outer = walk->block;
  ada_statement *dispatch = ada_switch(outer, discriminant);
  size_t earlier_locals = walk->routine->locals.count;
  alternatives all = alternatives_of(walk, frame, part);
  /* As in C, whatever is not false is true. */
  bool is_two_way = part->discriminant->subtype->type->kind == ADA_BOOLEAN && !walk->steps->invalid;
  const ada_variant *others = NULL;
  ADA_EACH (i, all) {
    ada_choices choices = ada_choices_of(all.items[i]->choices);
    if (is_two_way ? ada_choices_contain(choices, ada_value_of(true)) : all.items[i]->is_default)
      others = all.items[i]->variant;
    else
      walk_variant(walk, frame, all.items[i]->variant, ada_add_case(dispatch, choices));
  }
  walk->block = &dispatch->body;
  if (others)
    walk_variant(walk, frame, others, &dispatch->body);
  else if (walk->steps->invalid)
    walk->steps->invalid(walk);
  ada_outline_cases(walk->routine, dispatch, earlier_locals);
  walk->block = outer;
}

/* As in a switch, `others` also takes a value that is not valid. */
static const ada_variant *variant_for(const ada_variant_part *part, ada_value value) {
  const ada_variant *variant = ada_select_variant(part, value);
  return variant ? variant : ada_others_variant(part);
}

static void walk_part(ada_walk *walk, const ada_frame *frame, const ada_variant_part *part) {
  if (!frame->discriminants.count) {
    if (walk->steps->unknown)
      walk->steps->unknown(walk, frame, part);
    return;
  }
  ada_expr *discriminant = frame->discriminants.items[part->discriminant->index];
  const ada_variant *variant =
      ada_is_constant(discriminant) ? variant_for(part, discriminant->value) : NULL;
  if (variant && variant->is_unknown && walk->steps->undescribed)
    walk->steps->undescribed(walk);
  else if (variant)
    ada_walk_list(walk, frame, &variant->list);
  else if (!ada_is_constant(discriminant))
    walk_switch(walk, frame, part, discriminant);
}

/* Canonical order, except that a count comes before its pointer and a link after all else. An image
   has no use for the first. */
static void walk_list_with_pointers(ada_walk *walk, const ada_frame *frame,
                                    const ada_component_list *list) {
  ada_last last = ada_last_in(frame->pair.self.subtype->type, list);
  ada_table walked = {0};
  ADA_EACH (i, list->components) {
    const ada_field *field = list->components.items[i];
    const ada_field *count = field->follow && !walk->steps->sees_all ? field->follow->count : NULL;
    const ada_field *in_order[] = {count, field};
    for (size_t j = 0; j < ADA_COUNT(in_order); j++) {
      const ada_field *next = in_order[j];
      if (!next || next == last.component || next->role != ADA_COMPONENT ||
          next->variant != field->variant || ada_table_get(&walked, next))
        continue;
      ada_table_put(&walked, next, next);
      walk_component(walk, frame, next);
    }
  }
  ADA_EACH (i, list->parts)
    if (list->parts.items[i] != last.part)
      walk_part(walk, frame, list->parts.items[i]);
  if (last.part)
    walk_part(walk, frame, last.part);
  if (last.component)
    walk_component(walk, frame, last.component);
}

void ada_walk_list(ada_walk *walk, const ada_frame *frame, const ada_component_list *list) {
  if (walk->steps->pointer && frame->pair.self.subtype->type->traits & ADA_HAS_FOLLOWED_POINTER) {
    walk_list_with_pointers(walk, frame, list);
    return;
  }
  ADA_EACH (i, list->components)
    walk_component(walk, frame, list->components.items[i]);
  ADA_EACH (i, list->parts)
    walk_part(walk, frame, list->parts.items[i]);
}

void ada_require(ada_walk *walk, ada_expr *condition) {
  ada_refuse(walk->routine, ada_if(walk->block, ada_unary(ADA_OP_NOT, condition)));
}

ada_exprs ada_discriminants_at(ada_routine *routine, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  if (!ada_is_self_describing(type))
    return slot.constraint;
  ada_exprs values = {0};
  ADA_EACH (i, type->discriminants) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    if (type->is_computed) {
      ADA_PUSH(values, ada_let(routine, block,
                               ada_computed_at(ada_slot_address(slot), type, discriminant)));
      continue;
    }
    /* It is loaded where it is used, since an inner variant part may not be reached. */
    ADA_PUSH(values,
             ada_load(ada_snapshot(routine, block, ada_discriminant_slot(slot, discriminant))));
  }
  return values;
}

ada_expr *ada_discriminants_agree(ada_exprs a, ada_exprs b) {
  ada_expr *all = ada_truth(true);
  for (size_t i = 0; i < a.count && i < b.count; i++)
    all = ada_binary(ADA_OP_AND_THEN, all, ada_binary(ADA_OP_EQUAL, a.items[i], b.items[i]));
  return all;
}

ada_pair ada_with_needed_constraint(ada_pair pair) {
  if (!ada_needs_constraint(ada_innermost(pair.self.subtype->type)))
    pair.self.constraint = (ada_exprs){0};
  return pair;
}

bool ada_is_dynamic(ada_exprs constraint) {
  ADA_EACH (i, constraint)
    if (!ada_is_constant(constraint.items[i]))
      return true;
  return false;
}

ada_key ada_routine_key(ada_key operation, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  /* Only a function of the user's can tell that its operand is misaligned. */
  bool has_override =
      type->traits & (ADA_HAS_EQUAL_OVERRIDE | ADA_HAS_HASH_OVERRIDE | ADA_HAS_STREAM_OVERRIDE);
  ada_key key = ADA_EXTENDED_KEY(operation, ADA_PART(type), ADA_PART(slot.subtype->range),
                                 slot.is_misaligned && has_override, slot.is_reversed,
                                 slot.is_volatile, slot.is_atomic);
  bool is_dynamic = ada_is_dynamic(slot.constraint);
  ADA_EACH (i, slot.constraint)
    key = ADA_EXTENDED_KEY(
        key, is_dynamic ? 0 : ADA_TEXT_PART(ada_value_image(slot.constraint.items[i]->value)));
  return key;
}

ada_routine *ada_new_routine_for(ada_key key, const char *operation, const ada_type *type,
                                 ada_mode result) {
  const char *name = ada_innermost(type)->name;
  ada_routine *routine =
      ada_new_routine(key, name ? ada_format("%s.%s", operation, name) : operation, result, 0);
  routine->location = ada_innermost(type)->location;
  return routine;
}

ada_slot ada_slot_parameter(ada_routine *routine, ada_slot slot) {
  slot.base = ada_new_parameter(routine, ada_pointer_mode());
  slot.is_whole = false;
  slot.bit_offset = 0;
  return slot;
}

ada_exprs ada_constraint_parameters(ada_routine *routine, ada_slot slot) {
  if (!ada_is_dynamic(slot.constraint))
    return slot.constraint;
  const ada_type *type = ada_innermost(slot.subtype->type);
  ada_exprs parameters = {0};
  ADA_EACH (i, type->discriminants)
    ADA_PUSH(parameters,
             ada_new_parameter(routine, ada_mode_of(type->discriminants.items[i]->subtype->type)));
  return parameters;
}

ada_expr *ada_call_routine(ada_routine *caller, ada_routine *routine, ada_exprs arguments,
                           ada_exprs constraint) {
  for (size_t i = 0; ada_is_dynamic(constraint) && i < constraint.count; i++)
    ADA_PUSH(arguments, constraint.items[i]);
  caller->flags |=
      routine->flags & (ADA_ROUTINE_MAY_RAISE | ADA_ROUTINE_CALLS_USER | ADA_ROUTINE_SHARES);
  return ada_call_with(routine->result, ada_routine_address(routine), arguments);
}

ada_slot ada_aligned(ada_routine *routine, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  if (!slot.is_misaligned || type->tail || type->traits & ADA_HAS_OPEN_END)
    return slot;
  ada_slot copy = ada_slot_at(slot.subtype, ada_new_buffer(routine, type->size, type->alignment));
  copy.constraint = slot.constraint;
  ada_copy_bytes(routine, block, copy.base, ada_slot_address(slot), type->size);
  return copy;
}
