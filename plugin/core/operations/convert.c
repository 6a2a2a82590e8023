/* Conversion within a derivation family (4.6), with a change of representation (13.6). The walk
   is over the target, which starts as zeros; its twin is the source. */
#include "core/rules/derivation.h"
#include "core/operations/routines.h"
#include "core/code/words.h"

/* The routines of a conversion. TRUNCATING is INTO_ZEROS with no checks. The last two zero the
   target, which may overlap the source. */
typedef enum form { INTO_ZEROS, TRUNCATING, BY_WAY_OF_BUFFER, WHOLE } form;

typedef struct conversion {
  ada_walk walk; /* first, so that a step can get from the walk to this */
  form form;     /* WHOLE if it is built in words */
} conversion;

static form form_of(const ada_walk *walk) {
  return ((const conversion *)walk)->form;
}

static void flush(ada_walk *walk) {
  if (form_of(walk) == WHOLE)
    walk->runs = ada_cut_at_words(walk->runs);
  ada_copy_runs(&walk->runs, walk->routine, walk->block);
}

void ada_copy_as_bytes(ada_walk *walk, ada_pair pair) {
  if (pair.self.length)
    ada_copy_some_bytes(walk->routine, walk->block, ada_slot_address(pair.self),
                        ada_slot_address(pair.twin), ada_live_size(pair.self));
  else
    ada_add_run(&walk->runs, pair.self, pair.twin);
}

static bool convert_whole(ada_walk *walk, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  if (type->traits & ADA_HAS_GAPS || !ada_same_type(type, pair.twin.subtype->type) ||
      pair.self.is_reversed != pair.twin.is_reversed)
    return false;
  ada_copy_as_bytes(walk, pair);
  return true;
}

static void fail_if(ada_walk *walk, ada_expr *condition) {
  walk->routine->flags |= ADA_ROUTINE_MAY_RAISE;
  ada_return(ada_if_rarely(walk->block, condition), ada_status(ADA_STATUS_RAISE));
}

/* C lets a bit-field be too narrow for its subtype, which Ada does not (13.1). */
static void check_fits(ada_walk *walk, ada_pair pair) {
  ada_choices possible =
      ada_choices_intersect(ada_slot_capacity(pair.twin), ada_values_of(pair.twin.subtype));
  if (!ada_choices_within(possible, ada_slot_capacity(pair.self)))
    fail_if(walk, ada_unary(ADA_OP_NOT,
                            ada_is_member(ada_load(pair.twin), ada_slot_capacity(pair.self))));
}

static void convert_scalar(ada_walk *walk, ada_pair pair) {
  if (ada_is_discrete(pair.self.subtype->type) && form_of(walk) != TRUNCATING)
    check_fits(walk, pair);
  ada_move(&walk->runs, walk->block, pair.self, pair.twin);
}

static ada_expr *call_convert(ada_routine *caller, ada_pair pair, form form);

static void convert_record(ada_walk *walk, ada_pair pair) {
  ada_expr *call =
      call_convert(walk->routine, pair, form_of(walk) == TRUNCATING ? TRUNCATING : INTO_ZEROS);
  if (call->left->routine->flags & ADA_ROUTINE_MAY_RAISE)
    fail_if(walk, ada_is_nonzero(call));
  else
    ada_perform(walk->block, call);
}

/* No variant is known to be live, so all of them are copied as they lie. */
static void convert_unknown(ada_walk *walk, const ada_frame *frame, const ada_variant_part *part) {
  ada_slot to = frame->pair.self;
  ada_slot from = frame->pair.twin;
  uint64_t offset = part->field->bit_offset;
  if (to.subtype->type != from.subtype->type &&
      !ada_has_same_layout(part, from.subtype->type, &offset))
    return;
  uint64_t room = from.bit_size - offset;
  to.bit_offset += part->field->bit_offset;
  from.bit_offset += offset;
  to.bit_size = 8 * part->field->type->size < room ? 8 * part->field->type->size : room;
  ada_add_run(&walk->runs, to, from);
}

static const ada_steps steps = {.whole = convert_whole,
                                .scalar = convert_scalar,
                                .record = convert_record,
                                .own_routine_traits = ADA_HAS_DISCRIMINANTS,
                                .flush = flush,
                                .unknown = convert_unknown};

ada_walk *ada_begin_conversion(ada_walk start) {
  conversion *state = ADA_NEW(conversion);
  *state = (conversion){start, INTO_ZEROS};
  state->walk.steps = &steps;
  state->walk.is_filling = true;
  return &state->walk;
}

static ada_walk *new_conversion(ada_routine *routine, form form) {
  ada_walk *walk = ada_begin_conversion((ada_walk){.routine = routine, .block = &routine->body});
  ((conversion *)walk)->form = form;
  return walk;
}

void ada_convert_components(ada_walk *walk, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  ada_routine *routine = walk->routine;
  if (type->kind == ADA_ARRAY) {
    pair.self.constraint = pair.twin.constraint;
    ada_walk_value(walk, pair);
    flush(walk);
    return;
  }
  ada_frame frame = {pair, ada_discriminants_at(routine, walk->block, pair.twin)};
  for (size_t i = 0; ada_is_checked(type) && i < frame.discriminants.count; i++) {
    ada_slot stored = ada_discriminant_slot(pair.self, type->discriminants.items[i]);
    if (pair.twin.subtype->type->is_computed && form_of(walk) != TRUNCATING)
      fail_if(walk, ada_unary(ADA_OP_NOT, ada_is_member(frame.discriminants.items[i],
                                                        ada_slot_capacity(stored))));
    ada_store_shared(routine, walk->block, stored, frame.discriminants.items[i]);
  }
  ada_walk_list(walk, &frame, &type->list);
  flush(walk);
  /* The components decide what the result computes, and they may disagree with the source. */
  if (type->is_computed && type != pair.twin.subtype->type && frame.discriminants.count)
    fail_if(walk,
            ada_unary(ADA_OP_NOT, ada_discriminants_agree(
                                      frame.discriminants,
                                      ada_discriminants_at(routine, walk->block, pair.self))));
}

static bool convert_in_words(ada_routine *routine, ada_pair pair) {
  uint64_t size = pair.self.subtype->type->size;
  if (size > ADA_MOST_BYTES_IN_WORDS || pair.self.subtype->type->traits & ADA_HAS_SHARED)
    return false;
  ada_convert_components(new_conversion(routine, WHOLE), pair);
  if (ada_build_in_words(routine, pair.self.base, size))
    return true;
  routine->body = (ada_block){0};
  return false;
}

static void convert_in_memory(ada_routine *routine, ada_pair pair) {
  ada_zero_bytes(routine, &routine->body, pair.self.base, pair.self.subtype->type->size);
  convert_record(new_conversion(routine, INTO_ZEROS), pair);
}

static void convert_by_way_of_buffer(ada_routine *routine, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  ada_expr *target = pair.self.base;
  pair.self.base = ada_new_buffer(routine, type->size, type->alignment);
  convert_in_memory(routine, pair);
  ada_copy_bytes(routine, &routine->body, target, pair.self.base, type->size);
  routine->flags |= ADA_ROUTINE_COLD;
}

static void convert_in_place(ada_routine *routine, ada_pair pair) {
  uint64_t size = pair.self.subtype->type->size;
  ada_expr *end = ada_cast(ada_size_mode(), ada_advance(pair.self.base, size));
  /* Objects that only touch count as well, which does no harm. */
  ada_expr *overlaps = ada_binary(ADA_OP_AT_MOST, ada_binary(ADA_OP_SUBTRACT, end, pair.twin.base),
                                  ada_size(size + pair.twin.subtype->type->size));
  ada_return(ada_if_rarely(&routine->body, overlaps),
             call_convert(routine, pair, BY_WAY_OF_BUFFER));
  convert_in_memory(routine, pair);
  if (!(pair.self.subtype->type->traits & ADA_HAS_SHARED))
    routine->flags |= ADA_ROUTINE_FILLS;
}

static ada_routine *new_convert(ada_key key, ada_pair operands, form form) {
  ada_routine *routine =
      ada_new_routine_for(key, "convert", operands.self.subtype->type, ada_int_mode());
  ada_pair pair;
  pair.self = ada_slot_parameter(routine, operands.self);
  pair.twin = ada_slot_parameter(routine, operands.twin);
  pair.twin.constraint = ada_constraint_parameters(routine, operands.twin);
  if (form <= TRUNCATING)
    ada_convert_components(new_conversion(routine, form), pair);
  else if (form == BY_WAY_OF_BUFFER)
    convert_by_way_of_buffer(routine, pair);
  else if (!convert_in_words(routine, pair))
    convert_in_place(routine, pair);
  ada_return(&routine->body, ada_status(ADA_STATUS_OK));
  return routine;
}

static ada_expr *call_convert(ada_routine *caller, ada_pair pair, form form) {
  if (!ada_needs_constraint(ada_innermost(pair.twin.subtype->type)))
    pair.twin.constraint = (ada_exprs){0};
  ada_key key = ada_routine_key(
      ADA_KEY("convert", ADA_PART(pair.self.subtype->type), pair.self.is_volatile, form),
      pair.twin);
  ada_routine *routine = ada_find_routine(key);
  return ada_call_routine(caller, routine ? routine : new_convert(key, pair, form),
                          ADA_LIST(ada_slot_address(pair.self), ada_slot_address(pair.twin)),
                          pair.twin.constraint);
}

ada_expr *ada_plan_convert(ada_routine *caller, ada_slot to, ada_slot from) {
  return call_convert(caller, (ada_pair){to, from}, WHOLE);
}

ada_slot ada_private_copy(ada_routine *routine, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  ada_slot copy = ada_slot_at(slot.subtype, ada_new_buffer(routine, type->size, type->alignment));
  copy.constraint = slot.constraint;
  ada_zero_bytes(routine, block, copy.base, type->size);
  ada_perform(block, call_convert(routine, (ada_pair){copy, slot}, TRUNCATING));
  return copy;
}

bool ada_lacks_discriminants_for(ada_slot slot, const ada_type *target) {
  return ada_needs_constraint(slot.subtype->type) && !slot.constraint.count &&
         ada_is_checked(target);
}

ada_slot ada_as_ancestor(ada_routine *routine, ada_block *block, ada_slot slot,
                         const ada_type *owner, ada_block **on_failure) {
  if (on_failure)
    *on_failure = NULL;
  if (owner == slot.subtype->type)
    return ada_aligned(routine, block, slot);
  ada_slot copy =
      ada_slot_at(ada_base_subtype(owner), ada_new_buffer(routine, owner->size, owner->alignment));
  copy.constraint = slot.constraint;
  if (!on_failure)
    ada_zero_bytes(routine, block, copy.base, owner->size);
  ada_expr *status = call_convert(routine, (ada_pair){copy, slot}, on_failure ? WHOLE : TRUNCATING);
  if (on_failure && status->left->routine->flags & ADA_ROUTINE_MAY_RAISE)
    *on_failure = ada_if_rarely(block, ada_is_nonzero(status));
  else
    ada_perform(block, status);
  return copy;
}

ada_slot ada_as_ancestor_or_raise(ada_routine *routine, ada_block *block, ada_slot slot,
                                  const ada_type *owner) {
  ada_block *failure;
  slot = ada_as_ancestor(routine, block, slot, owner, &failure);
  if (failure)
    ada_raise(failure, ADA_RANGE_CHECK, routine->location);
  return slot;
}

static const ada_variant_part *find_in_list(const ada_component_list *list, const ada_type *from,
                                            bool has_discriminants) {
  ADA_EACH (i, list->components) {
    const ada_field *field = list->components.items[i];
    const ada_member *twin = ada_find_counterpart(from, field).member;
    const ada_constraint *constraint = ada_constraint_of(field->member->subtype);
    const ada_type *twin_type = twin ? ada_innermost(twin->subtype->type) : NULL;
    if (!twin_type || !(field->type->traits & ADA_HAS_DISCRIMINANTS))
      continue;
    bool is_known = constraint && (has_discriminants || !constraint->is_per_object);
    const ada_variant_part *found =
        ada_find_unconvertible(ada_innermost(field->type), twin_type, is_known);
    if (found)
      return found;
  }
  ADA_EACH (i, list->parts) {
    const ada_variant_part *part = list->parts.items[i];
    uint64_t offset;
    if (!has_discriminants && !ada_has_same_layout(part, from, &offset))
      return part;
    for (size_t j = 0; has_discriminants && j < part->variants.count; j++) {
      const ada_variant_part *found = find_in_list(&part->variants.items[j]->list, from, true);
      if (found)
        return found;
    }
  }
  return NULL;
}

const ada_variant_part *ada_find_unconvertible(const ada_type *to, const ada_type *from,
                                               bool has_discriminants) {
  static ada_table convertible;
  has_discriminants |= ada_is_self_describing(from);
  ada_key key = ADA_KEY("convertible", ADA_PART(to), ADA_PART(from), has_discriminants);
  if (to == from || ada_table_get(&convertible, key))
    return NULL;
  if (!has_discriminants && ada_is_checked(to) && from->list.parts.count)
    return from->list.parts.items[0];
  const ada_variant_part *found = find_in_list(&to->list, from, has_discriminants);
  if (!found)
    ada_table_put(&convertible, key, &convertible);
  return found;
}
