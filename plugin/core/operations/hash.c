/* A hash that agrees with predefined equality. It depends on how the walk groups the components, so
   that never follows what is known of a value's constraint. */
#include "core/code/masks.h"
#include "core/code/mask_table.h"
#include "core/operations/mixer.h"
#include "core/operations/routines.h"
#include "core/rules/derivation.h"

#include <string.h>

/* A longer block is hashed by a loop, which is faster on data that is not in cache. */
enum { MOST_UNROLLED_BYTES = 32 };

typedef struct hashing {
  ada_walk walk; /* first, so that a step can get from the walk to this */
  ada_expr *hash;
  ada_exprs items;
} hashing;

static void add_runs(hashing *state) {
  ada_runs runs = state->walk.runs;
  if (!runs.count)
    return;
  ada_masked_loads loads = ada_cover(runs, 0);
  ADA_EACH (i, loads) {
    ada_masked load = loads.items[i];
    ADA_PUSH(state->items,
             ada_binary(ADA_OP_AND, ada_load_at(load.mode, runs.items[0].base, load.offset),
                        ada_hash_word(load.mask)));
  }
  state->walk.runs = (ada_runs){0};
}

static void flush(ada_walk *walk) {
  hashing *state = (hashing *)walk;
  add_runs(state);
  ada_mix(walk->block, state->hash, &state->items);
}

static bool hash_whole(ada_walk *walk, ada_pair pair) {
  hashing *state = (hashing *)walk;
  const ada_type *type = pair.self.subtype->type;
  if (type->traits & (ADA_HAS_GAPS | ADA_HAS_FLOAT | ADA_HAS_HASH_OVERRIDE))
    return false;
  if (pair.self.length || type->size > MOST_UNROLLED_BYTES)
    ada_assign(walk->block, state->hash,
               ada_mix_bytes(state->hash, ada_slot_address(pair.self), ada_live_size(pair.self)));
  else
    ada_add_run(&walk->runs, pair.self, pair.self);
  return true;
}

/* Both zeros count as no bits. */
static void hash_float(hashing *state, ada_slot slot) {
  ada_walk *walk = &state->walk;
  const ada_type *type = slot.subtype->type;
  if (type->size <= ADA_HASH_BYTES) {
    ada_expr *bits = ada_let(walk->routine, walk->block, ada_load(slot));
    ada_expr *counts = ada_is_nonzero(ada_binary(ADA_OP_SHIFT_LEFT, bits, ada_size(1)));
    ADA_PUSH(state->items, ada_binary(ADA_OP_MULTIPLY, bits, counts));
    return;
  }
  ada_expr *number = ada_load_float(walk->routine, walk->block, slot);
  ada_expr *counts = ada_let(walk->routine, walk->block, ada_is_nonzero(number));
  for (uint64_t offset = 0, bytes = ADA_HASH_BYTES; offset < type->precision / 8; offset += bytes) {
    while (offset + bytes > type->precision / 8)
      bytes /= 2;
    ADA_PUSH(state->items, ada_binary(ADA_OP_MULTIPLY,
                                      ada_load_at(ada_unsigned_mode(bytes), number->left,
                                                  number->offset + offset),
                                      counts));
  }
}

static void hash_scalar(ada_walk *walk, ada_pair pair) {
  if (pair.self.subtype->type->kind == ADA_FLOAT)
    hash_float((hashing *)walk, pair.self);
  else
    ada_add_run(&walk->runs, pair.self, pair.self);
}

static ada_expr *unfinished_hash(ada_routine *caller, ada_block *block, ada_slot slot);

static void hash_record(ada_walk *walk, ada_pair pair) {
  ada_expr *hash = unfinished_hash(walk->routine, walk->block, pair.self);
  ADA_PUSH(((hashing *)walk)->items, hash);
}

static void hash_pointer(ada_walk *walk, ada_pair pair) {
  hashing *state = (hashing *)walk;
  ada_referent referent = ada_referent_at(walk, pair.self);
  if (pair.self.follow->kind == ADA_FOLLOW_STRING && !referent.length) {
    ada_expr *size =
        ada_let(walk->routine, walk->block,
                ADA_SUPPORT_CALL(ada_size_mode(), "__ada_text_size", referent.address));
    ADA_PUSH(state->items, size);
    flush(walk);
    ada_assign(walk->block, state->hash, ada_mix_bytes(state->hash, referent.address, size));
    return;
  }
  if (pair.self.follow->kind != ADA_FOLLOW_COUNTED)
    ADA_PUSH(state->items, ada_cast(ada_unsigned_mode(1), referent.exists));
  ada_walk_referent(walk, pair.self, referent);
}

/* Only a type that needs its constraint gets it, and then as values that are not static. */
static ada_slot with_needed_constraint(ada_routine *caller, ada_block *block, ada_slot slot) {
  const ada_type *type = ada_innermost(slot.subtype->type);
  ada_exprs given = slot.constraint;
  slot.constraint = (ada_exprs){0};
  for (size_t i = 0; ada_needs_constraint(type) && i < given.count; i++) {
    ada_expr *value = ada_new_variable(caller, given.items[i]->mode);
    ada_assign(block, value, given.items[i]);
    ADA_PUSH(slot.constraint, value);
  }
  return slot;
}

static void visit(ada_walk start, ada_pair pair);

/* Its state is the hash so far. */
static const ada_follower follower = {.name = "hash", .has_state = true, .visit = visit};

static void hash_holder(ada_walk *walk, ada_pair pair) {
  if (ada_override_owner(pair.self.subtype->type, ADA_HASH)) {
    hash_record(walk, pair);
    return;
  }
  ada_expr *hash = ((hashing *)walk)->hash;
  ada_expr *shared = ada_load_at(ada_hash_mode(), walk->descent->other, 0);
  flush(walk);
  ada_assign(walk->block, shared, hash);
  pair.self = with_needed_constraint(walk->routine, walk->block, pair.self);
  ada_descend(walk, &follower, pair, walk->descent->other);
  ada_assign(walk->block, hash, shared);
}

static const ada_steps steps = {.whole = hash_whole,
                                .scalar = hash_scalar,
                                .record = hash_record,
                                .own_routine_traits = ADA_HAS_DISCRIMINANTS | ADA_HAS_HASH_OVERRIDE,
                                .pointer = hash_pointer,
                                .holder = hash_holder,
                                .flush = flush};

static void hash_discriminants(hashing *state, const ada_frame *frame) {
  ada_slot record = frame->pair.self;
  const ada_type *type = record.subtype->type;
  ADA_EACH (i, frame->discriminants) {
    ada_expr *value = frame->discriminants.items[i];
    if (ada_is_checked(type) && !record.is_volatile && !(type->traits & ADA_HAS_SHARED)) {
      ada_slot stored = ada_discriminant_slot(record, type->discriminants.items[i]);
      ada_add_run(&state->walk.runs, stored, stored);
    } else {
      ADA_PUSH(state->items, ada_cast(ada_unsigned_mode(value->mode.bytes), value));
    }
  }
}

static void mask_words(const ada_mask_table *table, ada_routine *routine, ada_block *block,
                       ada_exprs words, ada_expr *object, ada_expr *index) {
  uint64_t readable = ada_is_constant(index)
                          ? table->rows.items[ada_value_bits(index->value)].live_bytes
                          : table->type->size;
  ADA_EACH (i, words) {
    ada_expr *word = ada_let(routine, block, ada_load_word(object, i, readable));
    ada_assign(block, words.items[i],
               ada_binary(ADA_OP_AND, word, ada_deciding_bits(table, index, i, word)));
  }
}

/* Whether rows A and B are alike, and each pair that follows them STRIDE apart. */
static bool are_alike(const ada_mask_table *table, size_t a, size_t b, size_t stride) {
  for (; a < table->rows.count && b < table->rows.count; a += stride, b += stride)
    if (memcmp(&table->rows.items[a], &table->rows.items[b], sizeof(ada_row)) != 0)
      return false;
  return true;
}

/* An object that may be short gives the same words, but each row loads its own bytes alone. The
   discriminants before AXIS have led to ROW; STRIDE rows lie between two values of this one. */
static void dispatch_rows(hashing *state, const ada_frame *frame, ada_block *block, size_t axis,
                          size_t row, size_t stride) {
  const ada_mask_table *table = ada_mask_table_of(frame->pair.self.subtype->type);
  if (axis == table->axes.count) {
    mask_words(table, state->walk.routine, block, state->items, frame->pair.self.base,
               ada_size(row));
    return;
  }
  ada_axis places = table->axes.items[axis];
  size_t next_stride = stride * (places.count + 1);
  ada_statement *dispatch = ada_switch(block, frame->discriminants.items[axis]);
  bool *is_taken = ADA_NEW_ARRAY(bool, places.count + 1);
  for (size_t i = places.count + 1; i-- > 0;) {
    ada_ranges values = {0};
    for (size_t j = 0; !is_taken[i] && j <= i; j++)
      if (!is_taken[j] && are_alike(table, row + i * stride, row + j * stride, next_stride)) {
        ada_value value = ada_value_plus(places.low, (int64_t)j);
        ADA_PUSH(values, (ada_range){value, value});
        is_taken[j] = true;
      }
    if (values.count)
      dispatch_rows(state, frame,
                    i == places.count ? &dispatch->body
                                      : ada_add_case(dispatch, ada_choices_of(values)),
                    axis + 1, row + i * stride, next_stride);
  }
}

static void hash_masked(hashing *state, const ada_frame *frame, const ada_mask_table *table,
                        bool is_whole) {
  ada_routine *routine = state->walk.routine;
  for (size_t i = 0; i < table->words; i++)
    ADA_PUSH(state->items, ada_new_variable(routine, ada_hash_mode()));
  if (is_whole)
    mask_words(table, routine, &routine->body, state->items, frame->pair.self.base,
               ada_row_index(table, routine, &routine->body, frame->discriminants));
  else
    dispatch_rows(state, frame, &routine->body, 0, 0, 1);
  if (table->type->is_unchecked)
    hash_discriminants(state, frame);
}

static const ada_mask_table *table_for(ada_slot slot) {
  return slot.is_volatile ? NULL : ada_mask_table_of(slot.subtype->type);
}

/* Returns the variable that holds the result. */
static ada_expr *hash_value(ada_walk start, ada_pair pair, ada_expr *seed) {
  const ada_type *type = pair.self.subtype->type;
  hashing state = {start, ada_new_variable(start.routine, ada_hash_mode()), {0}};
  state.walk.steps = &steps;
  ada_assign(start.block, state.hash, seed);
  if (ada_is_record(type)) {
    ada_frame frame = {pair, ada_discriminants_at(start.routine, start.block, pair.self)};
    if (table_for(pair.self)) {
      hash_masked(&state, &frame, table_for(pair.self), pair.self.is_whole);
    } else {
      hash_discriminants(&state, &frame);
      ada_walk_list(&state.walk, &frame, &type->list);
    }
  } else {
    ada_walk_value(&state.walk, pair);
  }
  flush(&state.walk);
  return state.hash;
}

static void visit(ada_walk start, ada_pair pair) {
  ada_expr *shared = ada_load_at(ada_hash_mode(), start.descent->other, 0);
  ada_assign(start.block, shared, hash_value(start, pair, shared));
}

static ada_routine *new_hash(ada_key key, ada_slot operand) {
  ada_routine *routine = ada_new_routine_for(key, "hash", operand.subtype->type, ada_hash_mode());
  ada_pair pair = {ada_slot_parameter(routine, operand), {0}};
  pair.self.constraint = ada_constraint_parameters(routine, operand);
  /* ada_slot_parameter forgets this, but the key has it. */
  pair.self.is_whole = operand.is_whole && table_for(operand);
  ada_walk start = {.routine = routine, .block = &routine->body};
  ada_return(&routine->body, hash_value(start, pair, ada_hash_seed()));
  if (!(routine->flags & ADA_ROUTINE_CALLS_USER))
    routine->flags |= ADA_ROUTINE_PURE;
  return routine;
}

static ada_expr *user_hash(ada_routine *caller, ada_block *block, ada_slot slot,
                           const ada_type *owner) {
  slot = ada_as_ancestor_or_raise(caller, block, slot, owner);
  caller->flags |= ADA_ROUTINE_CALLS_USER;
  return ADA_CALL(ada_hash_mode(),
                  ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), owner->overrides[ADA_HASH]),
                  ada_slot_address(slot));
}

static ada_expr *unfinished_hash(ada_routine *caller, ada_block *block, ada_slot slot) {
  const ada_type *owner = ada_override_owner(slot.subtype->type, ADA_HASH);
  if (owner)
    return ada_let(caller, block, user_hash(caller, block, slot, owner));
  slot = with_needed_constraint(caller, block, slot);
  ada_key key = ada_routine_key(
      ada_named_key(slot.is_whole && table_for(slot) ? "hash.masked" : "hash"), slot);
  ada_routine *routine = ada_find_routine(key);
  return ada_let(caller, block,
                 ada_call_routine(caller, routine ? routine : new_hash(key, slot),
                                  ADA_LIST(ada_slot_address(slot)), slot.constraint));
}

ada_expr *ada_plan_hash(ada_routine *caller, ada_block *block, ada_slot slot) {
  if (ada_is_shared_slot(slot) || slot.is_reversed)
    slot = ada_private_copy(caller, block, slot);
  ada_expr *hash = unfinished_hash(caller, block, slot);
  return ada_override_owner(slot.subtype->type, ADA_HASH) ? hash : ada_finish_hash(hash);
}

ada_expr *ada_plan_hash_deeply(ada_routine *caller, ada_block *block, ada_slot slot,
                               ada_expr **hash) {
  if (ada_is_shared_slot(slot) || slot.is_reversed)
    slot = ada_private_copy(caller, block, slot);
  ada_expr *state = ada_new_buffer(caller, ADA_HASH_BYTES, ADA_HASH_BYTES);
  ada_expr *shared = ada_load_at(ada_hash_mode(), state, 0);
  ada_assign(block, shared, ada_hash_seed());
  *hash = ada_finish_hash(shared);
  return ada_call_follower(caller, &follower,
                           (ada_pair){with_needed_constraint(caller, block, slot), {0}}, state);
}

static bool is_descendant(const ada_type *type, const ada_type *ancestor) {
  while (type && type != ancestor)
    type = type->parent;
  return type != NULL;
}

const ada_type *ada_find_unhashable(const ada_type *type) {
  static ada_table searched; /* a type may hold another one many times over */
  type = ada_innermost(type);
  if (!(type->traits & ADA_HAS_EQUAL_OVERRIDE) || ada_table_get(&searched, type))
    return NULL;
  const ada_type *hasher = ada_override_owner(type, ADA_HASH);
  const ada_type *comparer = ada_override_owner(type, ADA_EQUAL);
  if (hasher || comparer)
    return !comparer || is_descendant(hasher, comparer) ? NULL : comparer;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    const ada_type *found = field->role == ADA_COMPONENT ? ada_find_unhashable(field->type) : NULL;
    if (found)
      return found;
  }
  ada_table_put(&searched, type, &searched);
  return NULL;
}
