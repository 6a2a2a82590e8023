#include "core/model/extents.h"

#include <inttypes.h>

ada_extent ada_extent_of(const ada_field *field) {
  return (ada_extent){field->bit_offset,
                      field->member ? field->member->bit_size : 8 * field->type->size};
}

ada_extent ada_extent_of_discriminant(const ada_discriminant *discriminant) {
  return (ada_extent){discriminant->bit_offset, ada_storage_of(discriminant)->bit_size};
}

ada_extent ada_extent_of_range(ada_range bits) {
  uint64_t first = ada_value_bits(bits.low);
  return (ada_extent){first, ada_value_bits(bits.high) + 1 - first};
}

ada_range ada_bits_of(ada_extent extent) {
  return (ada_range){ada_value_of_unsigned(extent.bit_offset),
                     ada_value_of((int64_t)(extent.bit_offset + extent.bit_size) - 1)};
}

int64_t ada_last_bit(ada_extent extent) {
  return (int64_t)(extent.bit_offset % 8 + extent.bit_size) - 1;
}

const char *ada_place_image(ada_extent extent) {
  return ada_format("%" PRIu64 " range %" PRIu64 " .. %" PRId64, extent.bit_offset / 8,
                    extent.bit_offset % 8, ada_last_bit(extent));
}

ada_choices ada_discriminant_bits(const ada_type *type) {
  ada_ranges bits = {0};
  for (size_t i = 0; ada_is_checked(type) && i < type->discriminants.count; i++)
    ADA_PUSH(bits, ada_bits_of(ada_extent_of_discriminant(type->discriminants.items[i])));
  return ada_choices_of(bits);
}

static ada_choices unused(const ada_type *type, const ada_field *field, ada_ranges used) {
  ada_range all = ada_bits_of(ada_extent_of(field));
  return ada_choices_subtract(
      ada_choices_subtract(ada_choices_range(all.low, all.high), ada_choices_of(used)),
      ada_discriminant_bits(type));
}

ada_choices ada_holes_in(const ada_type *type, const ada_variant *variant) {
  const ada_component_list *list = variant ? &variant->list : &type->list;
  const ada_field *field = variant ? variant->field : type->root;
  ada_ranges used = {0};
  ADA_EACH (i, list->components)
    ADA_PUSH(used, ada_bits_of(ada_extent_of(list->components.items[i])));
  ADA_EACH (i, list->parts)
    ADA_PUSH(used, ada_bits_of(ada_extent_of(list->parts.items[i]->field)));
  return field ? unused(type, field, used) : (ada_choices){0};
}

ada_choices ada_dead_bits(const ada_type *type, const ada_variant *variant) {
  ada_ranges used = {0};
  if (variant->field)
    ADA_PUSH(used, ada_bits_of(ada_extent_of(variant->field)));
  return unused(type, variant->part->field, used);
}
