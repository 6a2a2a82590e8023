#include "core/sanitizer/parts.h"

#include "core/sanitizer/agreement.h"
#include "core/sanitizer/shorthand.h"
#include "core/sanitizer/tags.h"

static ada_touch touch_of(const ada_event *event, const ada_route *route, const ada_level *level) {
  const ada_field *root = level->part->field;
  while (root->parent)
    root = root->parent;
  return (ada_touch){event->location,
                     route->path,
                     .record = root->type->name,
                     .granule = ada_granule_of_part(level->type),
                     .is_part = true,
                     .selections = {ada_selection_in(level)},
                     .is_reversed = route->member->is_reversed};
}

/* Of an array or a struct, only the start is sure to have been set. */
static uint64_t bits_read(const ada_name *name) {
  const ada_type *type = name->subtype->type;
  if (type->kind == ADA_ARRAY || ada_is_record(type))
    return type->size ? 8 : 0;
  return name->member ? name->member->bit_size : 8 * type->size;
}

void ada_read_part(ada_event *event, const ada_route *route, const ada_level *level) {
  ada_expr *is_known = level->part->unknown ? ada_is_tag_known(event->name, level->part) : NULL;
  ada_touch read = touch_of(event, route, level);
  read.function = event->function;
  read.bits = bits_read(event->name);
  read.agreeing = ada_agreeing_variants(level->part, level->path, is_known != NULL);
  if (!ada_suspects_of(&read))
    return;
  ada_expr *suspects = ada_hint_mask(ada_suspects_of(&read));
  ada_consult(&event->before, &read, ada_place_of(level->object),
              BY(ADD, BY(MULTIPLY, ada_displacement_in(level), 8), level->bit_offset),
              is_known ? OF(MULTIPLY, suspects, is_known) : suspects);
}

/* The bytes that even a short object has: a trailing array or union may be cut. */
static uint64_t least_size_of(const ada_type *type) {
  if (type->kind == ADA_ARRAY || type->kind == ADA_UNION)
    return 0;
  if (type->kind != ADA_STRUCT || !type->members.count)
    return type->size;
  const ada_member *last = type->members.items[type->members.count - 1];
  return last->is_bit_field ? (last->bit_offset + last->bit_size + 7) / 8
                            : last->bit_offset / 8 + least_size_of(last->subtype->type);
}

static uint64_t bits_for_bytes(uint64_t first, uint64_t end) {
  uint64_t bits = 0;
  for (; first < end && first < RT_MOST_SEALED_BYTES; first++)
    bits |= (uint64_t)1 << first;
  return bits;
}

/* A tag inside the union may change while the payload stays. */
static uint64_t tag_bytes_in(const ada_variant_part *part) {
  const ada_field *root = part->field;
  while (root->parent)
    root = root->parent;
  uint64_t bytes = 0;
  ADA_EACH (i, root->type->discriminants) {
    const ada_discriminant *tag = root->type->discriminants.items[i];
    uint64_t first = tag->bit_offset - part->field->bit_offset;
    if (tag->storage.count && tag->bit_offset >= part->field->bit_offset)
      bytes |= bits_for_bytes(first / 8, (first + ada_storage_of(tag)->bit_size + 7) / 8);
  }
  return bytes;
}

static uint64_t rounded_up(uint64_t size, const ada_type *type) {
  uint64_t unit = type->alignment < ADA_WORD_BYTES ? type->alignment : ADA_WORD_BYTES;
  size = (size + unit - 1) / unit * unit;
  return size < type->size ? size : type->size;
}

/* Of a string, only the first character is sure to be written. */
static uint64_t bits_written(const ada_name *name) {
  const ada_type *type = name->subtype->type;
  return type->kind == ADA_ARRAY ? 8 : name->member ? name->member->bit_size : 8 * type->size;
}

/* The seal covers the variant that is written, since nothing more of the union need exist. The
   write ends at the byte SURE. */
static void seal_variant(ada_touch *write, const ada_level *level, uint64_t sure) {
  const ada_member *variant = level->path.items[0];
  uint64_t least = variant->is_bit_field ? 0 : least_size_of(variant->subtype->type);
  uint64_t extent = least > sure ? least : sure;
  write->bits = 8 * extent;
  write->sure_bytes = rounded_up(sure ? sure : 1, level->type);
  write->sealed = bits_for_bytes(0, rounded_up(extent, level->type)) & ~tag_bytes_in(level->part);
}

void ada_write_part(ada_event *event, const ada_route *route, const ada_level *level) {
  ada_standing standing = ada_standing_in(level->part, level->path);
  if (standing == ADA_IN_DISCRIMINANT)
    return;
  ada_touch write = touch_of(event, route, level);
  if (!level->is_suppressed)
    ada_doubt_write(event, level->part, write);
  if (standing == ADA_IN_PREFIX) {
    ada_forget_part(&event->after, level);
    return;
  }
  ada_place place = ada_place_of(level->object);
  ada_expr *displacement = ada_displacement_in(level);
  uint64_t end = (level->bit_offset + bits_written(event->name) + 7) / 8;
  if (ada_is_constant(displacement)) {
    seal_variant(&write, level, end + ada_value_bits(displacement->value));
    ada_enter_write(&event->after, &write, place, ada_size(ADA_WORD_BYTES - 1));
  } else {
    seal_variant(&write, level, level->path.items[0]->subtype->type->size);
    ada_perform(&event->after,
                ada_table_remember_element(
                    ada_advance(place.base, place.offset), BY(ADD, displacement, end ? end : 1),
                    ada_word_for(ada_record_of(&write), ada_size(0), ada_hint_of(&write))));
  }
}

void ada_forget_part(ada_block *block, const ada_level *level) {
  ada_forget(block, ada_one_granule(ada_granule_of_part(level->type)), ada_place_of(level->object));
}
