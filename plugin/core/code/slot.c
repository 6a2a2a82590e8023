#include "core/code/slot.h"

ada_slot ada_slot_at(const ada_subtype *subtype, ada_expr *base) {
  return (ada_slot){.subtype = subtype,
                    .base = base,
                    .bit_size = 8 * subtype->type->size,
                    .is_signed = subtype->type->is_signed};
}

ada_slot ada_member_slot(ada_slot record, const ada_member *member, uint64_t bit_offset) {
  uint64_t alignment = member->subtype->type->alignment;
  return (ada_slot){.subtype = member->subtype,
                    .base = record.base,
                    .bit_offset = record.bit_offset + bit_offset,
                    .bit_size = member->bit_size,
                    .is_signed = member->is_signed,
                    .is_reversed = member->is_reversed,
                    .is_volatile = record.is_volatile || member->is_volatile,
                    .is_atomic = member->is_atomic,
                    .is_whole = record.is_whole,
                    .is_misaligned = record.is_misaligned || bit_offset % (8 * alignment) != 0 ||
                                     record.subtype->type->alignment < alignment};
}

ada_slot ada_field_slot(ada_slot record, const ada_field *field) {
  for (const ada_field *outer = field->parent; outer->member; outer = outer->parent)
    record.is_volatile |= outer->member->is_volatile || outer->member->is_atomic;
  return ada_member_slot(record, field->member, field->bit_offset);
}

ada_slot ada_discriminant_slot(ada_slot record, const ada_discriminant *discriminant) {
  ADA_EACH (i, discriminant->storage)
    record.is_volatile |= discriminant->storage.items[i]->is_volatile;
  return ada_member_slot(record, ada_storage_of(discriminant), discriminant->bit_offset);
}

ada_expr *ada_slot_address(ada_slot slot) {
  return ada_advance(slot.base, slot.bit_offset / 8);
}

ada_expr *ada_live_size(ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  return slot.length ? ada_binary(ADA_OP_MULTIPLY, slot.length, ada_size(type->element->type->size))
                     : ada_size(type->size);
}

ada_expr *ada_is_valid(ada_expr *value, const ada_subtype *subtype, ada_choices values) {
  const ada_type *type = subtype->type;
  if (!type->is_flags)
    return ada_is_member(value, values);
  ada_expr *flags = ada_cast(value->mode, ada_constant(ada_mode_of(type), type->flag_bits));
  ada_expr *has_only_flags = ada_binary(ADA_OP_EQUAL, ada_binary(ADA_OP_AND, value, flags), value);
  return ada_choices_equal(values, type->values)
             ? has_only_flags
             : ada_binary(ADA_OP_AND_THEN, has_only_flags, ada_is_member(value, values));
}

ada_choices ada_slot_capacity(ada_slot slot) {
  return ada_choices_of_width(slot.bit_size, slot.is_signed);
}

uint64_t ada_shift_of(uint64_t offset, uint64_t width) {
  return 8 * (ada_host.is_big_endian ? width - 1 - offset : offset);
}

static bool fills_its_bytes(ada_slot slot) {
  return slot.bit_offset % 8 == 0 && slot.bit_size == 8 * slot.subtype->type->size;
}

static ada_expr *in_order(bool is_reversed, ada_expr *value) {
  return is_reversed ? ada_unary(ADA_OP_SWAP, value) : value;
}

static ada_expr *in_order_of(ada_slot slot, ada_expr *value) {
  if (!slot.reversing || value->mode.bytes == 1)
    return in_order(slot.is_reversed, value);
  ada_expr *changes = ada_binary(ADA_OP_XOR, value, ada_unary(ADA_OP_SWAP, value));
  return ada_binary(ADA_OP_XOR, value, ada_binary(ADA_OP_AND, changes, slot.reversing));
}

static ada_expr *shifted(ada_operator direction, ada_expr *value, uint64_t count) {
  return count ? ada_binary(direction, value, ada_size(count)) : value;
}

static ada_expr *ones(ada_mode mode, uint64_t count) {
  return ada_constant(mode, ada_choices_of_width(count, false).items[0].high);
}

/* Some bytes that one load reaches, and the bits of a field in them. */
typedef struct piece {
  uint64_t offset, bytes;
  uint64_t bits;
  uint64_t shift;       /* of those bits in the loaded value */
  uint64_t field_shift; /* and in the field's value */
} piece;

static uint64_t end_byte(uint64_t bit_offset, uint64_t bit_size) {
  return (bit_offset + bit_size + 7) / 8;
}

static piece piece_at(uint64_t offset, uint64_t bit_offset, uint64_t bit_size, bool is_reversed) {
  uint64_t bytes = ada_host.word_bytes;
  while (offset + bytes > end_byte(bit_offset, bit_size))
    bytes /= 2;
  uint64_t start = 8 * offset;
  uint64_t end = start + 8 * bytes;
  uint64_t field_end = bit_offset + bit_size;
  uint64_t low = start > bit_offset ? start : bit_offset;
  uint64_t high = end < field_end ? end : field_end;
  if (ada_host.is_big_endian != is_reversed)
    return (piece){offset, bytes, high - low, end - high, field_end - high};
  return (piece){offset, bytes, high - low, low - start, low - bit_offset};
}

#define EACH_PIECE(p, where)                                                                   \
  for (piece p = {(where).bit_offset / 8, 0, 0, 0, 0};                                         \
       ((p).offset += (p).bytes) < end_byte((where).bit_offset, (where).bit_size) &&           \
       ((p) = piece_at((p).offset, (where).bit_offset, (where).bit_size, (where).is_reversed)) \
           .bytes;)

static ada_expr *piece_mask(piece p, bool is_reversed) {
  return in_order(is_reversed,
                  shifted(ADA_OP_SHIFT_LEFT, ones(ada_unsigned_mode(p.bytes), p.bits), p.shift));
}

ada_expr *ada_load(ada_slot slot) {
  uint64_t size = slot.subtype->type->size;
  ada_mode raw = ada_unsigned_mode(size);
  ada_mode mode = ada_integer_mode(size, slot.is_signed);
  if (fills_its_bytes(slot))
    return ada_cast(mode, in_order_of(slot, ada_load_at(raw, slot.base, slot.bit_offset / 8)));
  ada_expr *value = NULL;
  EACH_PIECE (p, slot) {
    ada_expr *bits =
        in_order(slot.is_reversed, ada_load_at(ada_unsigned_mode(p.bytes), slot.base, p.offset));
    bits = ada_binary(ADA_OP_AND, shifted(ADA_OP_SHIFT_RIGHT, bits, p.shift),
                      ones(bits->mode, p.bits));
    bits = shifted(ADA_OP_SHIFT_LEFT, ada_cast(raw, bits), p.field_shift);
    value = value ? ada_binary(ADA_OP_OR, value, bits) : bits;
  }
  uint64_t unused = slot.is_signed ? 8 * size - slot.bit_size : 0;
  return shifted(ADA_OP_SHIFT_RIGHT, ada_cast(mode, shifted(ADA_OP_SHIFT_LEFT, value, unused)),
                 unused);
}

/* Stores those of BITS that the piece's mask selects. */
static void store_piece(ada_block *block, ada_expr *place, piece p, bool is_reversed,
                        ada_expr *bits) {
  if (p.bits != 8 * p.bytes) {
    ada_expr *mask = piece_mask(p, is_reversed);
    ada_expr *others = ada_binary(ADA_OP_XOR, mask, ones(place->mode, 8 * p.bytes));
    bits = ada_binary(ADA_OP_OR, ada_binary(ADA_OP_AND, place, others),
                      ada_binary(ADA_OP_AND, bits, mask));
  }
  ada_assign(block, place, bits);
}

void ada_store(ada_block *block, ada_slot slot, ada_expr *value) {
  ada_mode raw = ada_unsigned_mode(slot.subtype->type->size);
  value = ada_cast(raw, value);
  if (fills_its_bytes(slot)) {
    ada_assign(block, ada_load_at(raw, slot.base, slot.bit_offset / 8), in_order_of(slot, value));
    return;
  }
  EACH_PIECE (p, slot) {
    ada_mode mode = ada_unsigned_mode(p.bytes);
    ada_expr *bits = ada_cast(mode, shifted(ADA_OP_SHIFT_RIGHT, value, p.field_shift));
    store_piece(block, ada_load_at(mode, slot.base, p.offset), p, slot.is_reversed,
                in_order(slot.is_reversed, shifted(ADA_OP_SHIFT_LEFT, bits, p.shift)));
  }
}

void ada_add_run(ada_runs *runs, ada_slot slot, ada_slot twin) {
  ada_run *last = runs->count ? &runs->items[runs->count - 1] : NULL;
  if (last && last->base == slot.base && last->twin_base == twin.base &&
      last->is_reversed == slot.is_reversed &&
      last->bit_offset + last->bit_size == slot.bit_offset &&
      last->twin_bit_offset + last->bit_size == twin.bit_offset)
    last->bit_size += slot.bit_size;
  else if (slot.bit_size)
    ADA_PUSH(*runs, (ada_run){slot.base, twin.base, slot.bit_offset, twin.bit_offset, slot.bit_size,
                              slot.is_reversed});
}

/* In pieces, since the target may have no integer as wide as a float. */
static void move_reversed(ada_block *block, ada_slot to, ada_slot from) {
  uint64_t size = to.bit_size / 8;
  EACH_PIECE (p, to) {
    ada_mode mode = ada_unsigned_mode(p.bytes);
    uint64_t mirrored = from.bit_offset / 8 + size - (p.offset - to.bit_offset / 8) - p.bytes;
    ada_assign(block, ada_load_at(mode, to.base, p.offset),
               ada_unary(ADA_OP_SWAP, ada_load_at(mode, from.base, mirrored)));
  }
}

ada_expr *ada_load_float(ada_routine *routine, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  if (slot.is_reversed) {
    ada_slot native =
        ada_slot_at(slot.subtype, ada_new_buffer(routine, type->size, type->alignment));
    move_reversed(block, native, slot);
    slot = native;
  }
  return ada_load_at((ada_mode){ADA_MODE_FLOAT, type->size, type->handle}, slot.base,
                     slot.bit_offset / 8);
}

void ada_move(ada_runs *runs, ada_block *block, ada_slot to, ada_slot from) {
  const ada_type *type = to.subtype->type;
  bool are_whole = fills_its_bytes(to) && fills_its_bytes(from);
  if ((to.reversing || from.reversing) && type->traits & ADA_HAS_WIDE_SCALAR) {
    ada_store(block, to, ada_load(from));
    return;
  }
  if (are_whole && !(type->traits & ADA_HAS_WIDE_SCALAR))
    to.is_reversed = from.is_reversed = false;
  if (type->kind == ADA_FLOAT && !to.is_reversed && !from.is_reversed)
    to.bit_size = from.bit_size = type->precision;
  if (to.is_reversed == from.is_reversed && to.bit_size == from.bit_size &&
      to.bit_offset % 8 == from.bit_offset % 8)
    ada_add_run(runs, to, from);
  else if (are_whole)
    move_reversed(block, to, from);
  else
    ada_store(block, to, ada_load(from));
}

/* Up to this size a run is handled word by word, and beyond it by the C library or a loop. */
enum { MOST_UNROLLED_BYTES = 32 };

typedef enum bulk_operation { COPY, ZERO, COMPARE } bulk_operation;

static void bulk_step(bulk_operation operation, const ada_routine *routine, ada_block *block,
                      ada_mode mode, ada_expr *to, ada_expr *from, uint64_t offset) {
  ada_expr *place = ada_load_at(mode, to, offset);
  ada_expr *value = operation == ZERO ? ada_number(mode, 0) : ada_load_at(mode, from, offset);
  if (operation == COMPARE)
    ada_refuse(routine, ada_if(block, ada_binary(ADA_OP_UNEQUAL, place, value)));
  else
    ada_assign(block, place, value);
}

/* A freestanding program may have no memcpy. */
static void bulk_loop(bulk_operation operation, ada_routine *routine, ada_block *block,
                      ada_expr *to, ada_expr *from, uint64_t size) {
  uint64_t word = ada_host.word_bytes;
  if (size > MOST_UNROLLED_BYTES) {
    to = ada_let(routine, block, to);
    from = ada_let(routine, block, from);
    ada_block *body = ada_repeat(routine, block, size / word);
    bulk_step(operation, routine, body, ada_unsigned_mode(word), to, from, 0);
    ada_assign(body, to, ada_advance(to, word));
    ada_assign(body, from, ada_advance(from, word));
    size %= word;
  }
  ada_run rest = {.bit_size = 8 * size};
  EACH_PIECE (p, rest)
    bulk_step(operation, routine, block, ada_unsigned_mode(p.bytes), to, from, p.offset);
}

static void bulk(bulk_operation operation, ada_routine *routine, ada_block *block, ada_expr *to,
                 ada_expr *from, uint64_t size) {
  static const char *const names[] = {"memcpy", "memset", "memcmp"};
  if (!ada_host.is_hosted || !size) {
    bulk_loop(operation, routine, block, to, from, size);
    return;
  }
  ada_expr *call =
      ADA_CALL(operation == COMPARE ? ada_int_mode() : ada_pointer_mode(),
               ada_symbol(ADA_OP_BUILTIN, names[operation]), to,
               operation == ZERO ? ada_number(ada_int_mode(), 0) : from, ada_size(size));
  if (operation == COMPARE)
    ada_refuse(routine, ada_if(block, ada_is_nonzero(call)));
  else
    ada_perform(block, call);
}

void ada_copy_bytes(ada_routine *routine, ada_block *block, ada_expr *to, ada_expr *from,
                    uint64_t size) {
  bulk(COPY, routine, block, to, from, size);
}

void ada_copy_some_bytes(ada_routine *routine, ada_block *block, ada_expr *to, ada_expr *from,
                         ada_expr *size) {
  if (ada_host.is_hosted) {
    ada_perform(block,
                ADA_CALL(ada_pointer_mode(), ada_symbol(ADA_OP_BUILTIN, "memcpy"), to, from, size));
    return;
  }
  to = ada_let(routine, block, to);
  from = ada_let(routine, block, from);
  ada_block *body = ada_repeat_for(routine, block, ada_let(routine, block, size));
  bulk_step(COPY, routine, body, ada_unsigned_mode(1), to, from, 0);
  ada_assign(body, to, ada_advance(to, 1));
  ada_assign(body, from, ada_advance(from, 1));
}

void ada_zero_bytes(ada_routine *routine, ada_block *block, ada_expr *to, uint64_t size) {
  bulk(ZERO, routine, block, to, to, size);
}

ada_run ada_part_of_run(ada_run run, uint64_t skipped, uint64_t bit_size) {
  run.bit_offset += skipped;
  run.twin_bit_offset += skipped;
  run.bit_size = bit_size;
  return run;
}

/* Hands the whole bytes of each run to BULK if there are more than LEAST, and returns the rest. */
static ada_runs take_bulk(bulk_operation operation, ada_runs *runs, ada_routine *routine,
                          ada_block *block, uint64_t least) {
  ada_runs rest = {0};
  ADA_EACH (i, *runs) {
    ada_run run = runs->items[i];
    uint64_t head = -run.bit_offset % 8;
    uint64_t bytes = run.bit_size > head ? (run.bit_size - head) / 8 : 0;
    if (bytes <= least) {
      ADA_PUSH(rest, run);
      continue;
    }
    bulk(operation, routine, block, ada_advance(run.base, (run.bit_offset + head) / 8),
         ada_advance(run.twin_base, (run.twin_bit_offset + head) / 8), bytes);
    if (head)
      ADA_PUSH(rest, ada_part_of_run(run, 0, head));
    if (head + 8 * bytes < run.bit_size)
      ADA_PUSH(rest, ada_part_of_run(run, head + 8 * bytes, run.bit_size - head - 8 * bytes));
  }
  *runs = (ada_runs){0};
  return rest;
}

static ada_expr *twin_piece(ada_run run, piece p) {
  return ada_load_at(ada_unsigned_mode(p.bytes), run.twin_base,
                     p.offset - run.bit_offset / 8 + run.twin_bit_offset / 8);
}

void ada_copy_runs(ada_runs *runs, ada_routine *routine, ada_block *block) {
  ada_runs rest = take_bulk(COPY, runs, routine, block, ada_host.word_bytes);
  ADA_EACH (i, rest) {
    ada_run run = rest.items[i];
    EACH_PIECE (p, run)
      store_piece(block, ada_load_at(ada_unsigned_mode(p.bytes), run.base, p.offset), p,
                  run.is_reversed, twin_piece(run, p));
  }
}

ada_runs ada_compare_long_runs(ada_runs *runs, ada_routine *routine, ada_block *block) {
  return take_bulk(COMPARE, runs, routine, block, MOST_UNROLLED_BYTES);
}
