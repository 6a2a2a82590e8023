#include "core/spec/gnat/obstacles.h"

#include "core/rules/derivation.h"
#include "core/spec/names/writer.h"

/* A larger value is passed in memory, whatever its members are. */
enum { MOST_REGISTER_BYTES = 16 };

enum { FLOAT_BITS = 32, DOUBLE_BITS = 64 };

const char *ada_remembered(ada_table *answers, ada_search *find, const ada_type *type) {
  const char *answer = ada_table_get(answers, type);
  if (!answer) {
    answer = find(type);
    ada_table_put(answers, type, (char *)(answer ? answer : ""));
  }
  return answer && *answer ? answer : NULL;
}

bool ada_is_void(const ada_type *type) {
  return type->kind == ADA_INCOMPLETE && !type->name;
}

bool ada_can_be_atomic(const ada_type *type) {
  return type->kind <= ADA_POINTER && type->size <= ada_host.pointer_bytes;
}

bool ada_is_volatile(const ada_field *field) {
  for (; field->member; field = field->parent)
    if (field->member->is_volatile || field->member->is_atomic)
      return true;
  return false;
}

bool ada_is_register(const ada_type *type) {
  bool has_bit_field = false;
  if (!ada_is_record(type) || type->is_annotated || type->is_reversed ||
      type->size > ada_host.word_bytes || type->size != type->alignment)
    return false;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (field->role != ADA_COMPONENT)
      continue;
    bool is_inner_register = ada_is_register(field->type);
    if (field->type->size != type->size || field->member->is_atomic ||
        (field->type->kind > ADA_POINTER && !is_inner_register))
      return false;
    has_bit_field |= field->member->is_bit_field || is_inner_register;
  }
  return has_bit_field;
}

static const char *find_volatile(const ada_type *type) {
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (field->role == ADA_COMPONENT
            ? ada_is_volatile(field) || ada_is_by_reference(field->type)
            : field->role == ADA_STORED_DISCRIMINANT && ada_is_volatile(field))
      return ada_field_name(field);
  }
  return NULL;
}

bool ada_is_by_reference(const ada_type *type) {
  static ada_table answers;
  type = ada_innermost(type);
  return ada_is_record(type) && ada_remembered(&answers, find_volatile, type);
}

bool ada_is_only_volatile(const ada_type *type) {
  if (!ada_is_by_reference(type))
    return false;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    const ada_component_list *list = field->variant ? &field->variant->list : &type->list;
    if (field->member->is_atomic || (field->part && list->parts.count > 1) ||
        (!field->children && ada_is_by_reference(field->type)))
      return false;
  }
  return true;
}

const char *ada_float_name(const ada_type *type) {
  if (type->precision == FLOAT_BITS)
    return "C_float";
  if (type->precision == DOUBLE_BITS)
    return "double";
  return type->precision == ada_host.long_double_bits ? "long_double" : NULL;
}

static bool holds_discriminant(const ada_type *type, const ada_field *field) {
  ada_range bits = ada_bits_of(ada_extent_of(field));
  return ada_choices_meet(ada_choices_range(bits.low, bits.high), ada_discriminant_bits(type));
}

const ada_variant_part *ada_main_part(const ada_type *type, const ada_component_list *list) {
  for (size_t i = 1; i < list->parts.count; i++)
    if (holds_discriminant(type, list->parts.items[i]->field))
      return list->parts.items[i];
  return list->parts.count ? list->parts.items[0] : NULL;
}

/* Discriminants and bit-fields cannot be wrapped in a record of another order, so they decide. */
static const ada_member *unwrappable(const ada_field *field) {
  bool is_rigid = field->role == ADA_STORED_DISCRIMINANT
                      ? field->member->bit_size > 8 || field->member->is_bit_field
                      : field->role == ADA_COMPONENT && field->member->is_bit_field;
  return is_rigid ? field->member : NULL;
}

static const char *find_reversal(const ada_type *type) {
  ADA_EACH (i, type->fields)
    if (unwrappable(type->fields.items[i]))
      return type->fields.items[i]->member->is_reversed ? "reversed" : NULL;
  return type->is_reversed ? "reversed" : NULL;
}

bool ada_is_record_reversed(const ada_type *type) {
  static ada_table answers;
  return ada_remembered(&answers, find_reversal, type) != NULL;
}

static uint64_t rounded_up(uint64_t bits, uint64_t alignment) {
  return (bits + 8 * alignment - 1) / (8 * alignment) * (8 * alignment);
}

static bool precedes_tail(const ada_type *type, const ada_field *field) {
  return field != type->tail &&
         (field->role == ADA_COMPONENT || field->role == ADA_STORED_DISCRIMINANT);
}

/* GNAT takes no clause for the array. It gathers the components that have one in a record, and pads
   that as any other. */
bool ada_do_clauses_keep_tail(const ada_type *type) {
  uint64_t end = 0;
  uint64_t alignment = type->tail->type->element->type->alignment;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    uint64_t own_end = field->bit_offset + field->member->bit_size;
    if (!precedes_tail(type, field))
      continue;
    end = own_end > end ? own_end : end;
    alignment = field->type->alignment > alignment ? field->type->alignment : alignment;
  }
  return type->tail->bit_offset ==
         rounded_up(end, alignment < type->alignment ? alignment : type->alignment);
}

static bool lies_naturally(const ada_type *type, const ada_component_list *list, uint64_t end);

static const char *check_tail(const ada_type *type) {
  const ada_type *element = type->tail->type->element->type;
  if (element->kind == ADA_ARRAY || element->alignment > type->alignment ||
      (type->tail->member->is_reversed && element->size > 1) || ada_find_inexpressible(element))
    return ada_format("GNAT has no array for the elements of `%s`", ada_field_name(type->tail));
  bool is_natural = !type->list.parts.count && !type->is_reversed;
  uint64_t end = 0;
  ADA_EACH (i, type->discriminants) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    const ada_type *own = discriminant->subtype->type;
    is_natural &= discriminant->bit_offset == rounded_up(end, own->alignment) &&
                  own->alignment <= type->alignment &&
                  ada_storage_of(discriminant)->bit_size == 8 * own->size;
    end = discriminant->bit_offset + 8 * own->size;
  }
  return ada_do_clauses_keep_tail(type) || (is_natural && lies_naturally(type, &type->list, end))
             ? NULL
             : ada_format("GNAT would put `%s` after the padding", ada_field_name(type->tail));
}

static const char *check_field(const ada_type *type, const ada_field *field, bool is_reversed,
                               bool is_strict) {
  const ada_member *member = field->member;
  const char *name = ada_field_name(field);
  if (unwrappable(field) && member->is_reversed != is_reversed)
    return ada_format("`%s` differs in storage order from a discriminant or bit-field before it",
                      name);
  if (field->role == ADA_VARIANT_PART) {
    const ada_component_list *list = field->variant ? &field->variant->list : &type->list;
    if (list->parts.count > 1 && holds_discriminant(type, field) &&
        ada_main_part(type, list) != field->part)
      return "two of its variant parts hold discriminants";
  }
  if (field->role != ADA_COMPONENT)
    return NULL;
  const ada_subtype *subtype = member->subtype;
  while (subtype->type->kind == ADA_ARRAY)
    subtype = subtype->type->element;
  if (ada_is_discrete(subtype->type) &&
      !(member->is_bit_field ? ada_choices_meet(ada_values_of(subtype), ada_capacity_of(member))
                             : ada_values_of(subtype).count != 0))
    return ada_format("`%s` can have no value", name);
  if (field == type->tail)
    return is_strict ? ada_format("the size of `%s` varies", name) : check_tail(type);
  const char *why = is_strict || !ada_binds_headers() ? ada_find_inexpressible(field->type) : NULL;
  return why ? ada_format("in `%s`, %s", name, why) : NULL;
}

static const char *find_obstacle(const ada_type *type, bool is_strict) {
  if (type->kind == ADA_FOREIGN)
    return ada_format("there is no counterpart of %s", type->foreign_kind);
  if (type->kind == ADA_FLOAT && !ada_float_name(type))
    return ada_format("there is no counterpart of `%s`", type->spelling);
  if (type->kind == ADA_ARRAY && !is_strict && ada_binds_headers() && !type->element->type->tail)
    return ada_find_undeclarable(type->element->type);
  if (type->kind == ADA_ARRAY)
    return type->is_flexible ? "the length of a flexible array is unknown"
                             : ada_find_inexpressible(type->element->type);
  if (type->traits & ADA_HAS_ERROR || (type->is_unchecked && !type->list.parts.count))
    return "it is not legal";
  bool is_reversed = ada_is_record_reversed(type);
  ADA_EACH (i, type->fields) {
    const char *why = check_field(type, type->fields.items[i], is_reversed, is_strict);
    if (why)
      return why;
  }
  return NULL;
}

static const char *find_inexpressible(const ada_type *type) {
  return find_obstacle(type, true);
}

static const char *find_undeclarable(const ada_type *type) {
  return find_obstacle(type, false);
}

const char *ada_find_undeclarable(const ada_type *type) {
  static ada_table answers;
  return ada_remembered(&answers, find_undeclarable, type);
}

const char *ada_find_inexpressible(const ada_type *type) {
  static ada_table answers;
  return ada_remembered(&answers, find_inexpressible, type);
}

/* Also among overlays, which are no components. */
static bool has_float(const ada_type *type) {
  ADA_EACH (i, type->members)
    if (type->members.items[i]->bit_size &&
        has_float(ada_innermost(type->members.items[i]->subtype->type)))
      return true;
  return type->kind == ADA_FLOAT;
}

/* Whether the registers for TYPE could differ if the bits of FIELD were left out of it. */
static bool affects_passing(const ada_type *type, const ada_field *field) {
  if (type->size > MOST_REGISTER_BYTES &&
      field->bit_offset / 8 + field->type->size + type->alignment <= type->size)
    return false;
  ada_ranges used = {0};
  ADA_EACH (i, type->fields) {
    const ada_field *other = type->fields.items[i];
    if (other->role == ADA_STORED_DISCRIMINANT ||
        (other->role == ADA_COMPONENT && (!other->variant || other->variant->choices.count))) {
      ada_extent extent = ada_extent_of(other);
      ADA_PUSH(
          used,
          (ada_range){ada_value_of_unsigned(extent.bit_offset / 8),
                      ada_value_of((int64_t)((extent.bit_offset + extent.bit_size + 7) / 8) - 1)});
    }
  }
  ada_range bytes = ada_bits_of((ada_extent){field->bit_offset / 8, field->type->size});
  ada_choices covered = ada_choices_of(used);
  if (type->size <= MOST_REGISTER_BYTES)
    return has_float(type) ||
           !ada_choices_within(ada_choices_range(bytes.low, bytes.high), covered);
  /* GNAT leaves the padding that Size adds out of a call. */
  return !covered.count ||
         ada_value_bits(covered.items[covered.count - 1].high) + type->alignment < type->size;
}

static ada_fields hidden_members(const ada_type *type, const ada_variant_part *part) {
  ada_fields hidden = {0};
  ADA_EACH (i, part->overlays)
    if (affects_passing(type, part->overlays.items[i]))
      ADA_PUSH(hidden, part->overlays.items[i]);
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    if (!variant->choices.count && variant->field && affects_passing(type, variant->field))
      ADA_PUSH(hidden, variant->field);
  }
  return hidden;
}

/* A ghost is a variant whose one choice is a null range.  */
static bool can_be_ghost(const ada_type *type, const ada_field *field) {
  const ada_type *governor = field->parent->part->discriminant->subtype->type;
  return !ada_choices_single(governor->values) && !holds_discriminant(type, field) &&
         (field->role == ADA_OVERLAY || field->role == ADA_COMPONENT) && field->member->name &&
         !field->member->is_bit_field && !ada_find_inexpressible(field->type) &&
         !ada_find_passing_hazard(field->type);
}

ada_fields ada_ghosts_of(const ada_type *type, const ada_variant_part *part) {
  ada_fields hidden = hidden_members(type, part);
  ada_fields ghosts = {0};
  ADA_EACH (i, hidden)
    if (can_be_ghost(type, hidden.items[i]))
      ADA_PUSH(ghosts, hidden.items[i]);
  return ghosts;
}

static bool lies_in(const ada_field *field, const ada_variant_part *part) {
  while (field && field != part->field)
    field = field->parent;
  return field != NULL;
}

static uint64_t later_end(uint64_t end, const ada_field *field) {
  uint64_t own = (field->bit_offset + field->member->bit_size + 7) / 8;
  return own > end ? own : end;
}

ada_extent ada_filler_of(const ada_type *type, const ada_variant_part *part) {
  uint64_t start = part->field->bit_offset / 8;
  uint64_t used = start;
  uint64_t end = start;
  ada_fields ghosts = ada_ghosts_of(type, part);
  ADA_EACH (i, ghosts)
    used = later_end(used, ghosts.items[i]);
  ADA_EACH (i, part->overlays)
    end = later_end(end, part->overlays.items[i]);
  for (size_t i = 0; end > used && i < type->fields.count; i++) {
    const ada_field *field = type->fields.items[i];
    if (field->role == ADA_STORED_DISCRIMINANT && lies_in(field, part))
      start = later_end(start, field);
    if (field->role == ADA_COMPONENT && lies_in(field, part))
      used = later_end(used, field);
  }
  if (end <= used || end <= start || ada_choices_single(part->discriminant->subtype->type->values))
    return (ada_extent){0};
  return (ada_extent){8 * start, 8 * (end - start)};
}

/* GNAT takes a bit-field as wide as an integer for that integer. GCC's C takes one that stands
   directly in a union for the least integer that holds it. */
static uint64_t bits_to_align(const ada_field *field) {
  if (!field->member->is_bit_field)
    return 8 * field->type->alignment;
  if (field->parent->type->kind != ADA_UNION)
    return field->member->bit_size;
  uint64_t bits = 8;
  while (bits < field->member->bit_size)
    bits *= 2;
  return bits;
}

static const char *check_passing(const ada_type *type, const ada_field *field) {
  if (field->part &&
      hidden_members(type, field->part).count > ada_ghosts_of(type, field->part).count)
    return "an overlay of it has no Ada counterpart";
  if (field->children && field->type->has_unnamed_bit_field && affects_passing(type, field))
    return "an unnamed bit-field of it has no Ada counterpart";
  if (type->size <= MOST_REGISTER_BYTES &&
      (field->role == ADA_COMPONENT || field->role == ADA_STORED_DISCRIMINANT)) {
    uint64_t bits = bits_to_align(field);
    if (bits >= 8 && (bits & (bits - 1)) == 0 && field->bit_offset % 8 == 0 &&
        field->bit_offset % bits != 0)
      return "GNAT passes a misaligned component in another way";
    return ada_find_passing_hazard(field->type);
  }
  return NULL;
}

static const char *find_passing_hazard(const ada_type *type) {
  if (type->kind == ADA_ARRAY)
    return ada_find_passing_hazard(type->element->type);
  if (!ada_is_record(type))
    return NULL;
  const char *why = check_passing(type, type->root);
  for (size_t i = 0; !why && i < type->fields.count; i++)
    why = check_passing(type, type->fields.items[i]);
  return why;
}

const char *ada_find_passing_hazard(const ada_type *type) {
  static ada_table answers;
  return ada_remembered(&answers, find_passing_hazard, type);
}

bool ada_passes_as_bytes(const ada_type *type) {
  return type->size > MOST_REGISTER_BYTES ||
         (type->size && !has_float(type) && type->alignment < MOST_REGISTER_BYTES);
}

static uint64_t alignment_of_part(const ada_variant_part *part) {
  uint64_t most = 1;
  ADA_EACH (i, part->variants) {
    const ada_component_list *list = &part->variants.items[i]->list;
    for (size_t j = 0; j < list->components.count + list->parts.count; j++) {
      uint64_t own = j < list->components.count
                         ? list->components.items[j]->type->alignment
                         : alignment_of_part(list->parts.items[j - list->components.count]);
      most = own > most ? own : most;
    }
  }
  return most;
}

/* Whether each component of LIST comes at the first aligned place after the one before. */
static bool lies_naturally(const ada_type *type, const ada_component_list *list, uint64_t end) {
  ADA_EACH (i, list->components) {
    const ada_field *field = list->components.items[i];
    if (field->member->is_bit_field || field->member->is_reversed ||
        field->type->alignment > type->alignment ||
        field->bit_offset != rounded_up(end, ada_innermost(field->type)->alignment))
      return false;
    end = field->bit_offset + field->member->bit_size;
  }
  if (list->parts.count != 1)
    return !list->parts.count;
  const ada_variant_part *part = list->parts.items[0];
  end = rounded_up(end, alignment_of_part(part));
  ADA_EACH (i, part->variants)
    if (!part->variants.items[i]->choices.count ||
        !lies_naturally(type, &part->variants.items[i]->list, end))
      return false;
  return !ada_ghosts_of(type, part).count;
}

bool ada_mixes_components_and_variants(const ada_type *type) {
  ADA_EACH (i, type->fields) {
    const ada_variant_part *part = type->fields.items[i]->part;
    const ada_variant *holder = part ? part->field->variant : NULL;
    const ada_component_list *list = holder ? &holder->list : &type->list;
    if (part && list->components.count + list->parts.count > 1)
      return true;
  }
  return false;
}

/* GNAT gathers the components that have clauses in a record, and pads it as any other. */
bool ada_do_common_clauses_move_variants(const ada_type *type) {
  uint64_t end = 0;
  uint64_t alignment = 1;
  ADA_EACH (i, type->list.components) {
    const ada_field *field = type->list.components.items[i];
    end = field->bit_offset + field->member->bit_size;
    alignment = field->type->alignment > alignment ? field->type->alignment : alignment;
  }
  return rounded_up(end, alignment) > rounded_up(end, alignment_of_part(type->list.parts.items[0]));
}

bool ada_can_omit_variant_clauses(const ada_type *type, const ada_type *parent) {
  for (size_t i = 0; parent && i < type->fields.count; i++) {
    const ada_field *field = type->fields.items[i];
    if (field->role == ADA_COMPONENT &&
        ada_find_counterpart(parent, field).bit_offset != field->bit_offset && field->variant)
      return false;
  }
  return !type->is_reversed && lies_naturally(type, &type->list, 0) &&
         !(parent && ada_do_common_clauses_move_variants(type));
}
