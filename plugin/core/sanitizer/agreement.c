#include "core/sanitizer/agreement.h"

#include "core/model/prefix.h"

#include <string.h>

/* A hint has one bit for the member if that is enough, and otherwise a code. That of a word also
   has bits for its nature, and for which of the two it holds. */
enum {
  HINT_BITS = 16,
  POINTER_BIT = 1 << 15,
  OTHER_BIT = 1 << 14,
  SINGLE_BIT = 1 << 13,
  WORD_HINT_BITS = 13
};

static const ada_field *selected_by(const ada_variant_part *part, ada_path path) {
  return part->field->children[path.items[0]->index];
}

/* What must be live for PATH to exist; null if it always does. */
static const ada_variant *required_by(const ada_variant_part *part, ada_path path) {
  const ada_field *field = selected_by(part, path);
  if (field->role == ADA_OVERLAY)
    return field->condition;
  if (!part->has_common_prefix)
    return ada_reach_of(field->variant);
  ada_path below = {path.items + 1, path.count - 1};
  return ada_variants_sharing(field->variant, below);
}

ada_standing ada_standing_in(const ada_variant_part *part, ada_path path) {
  const ada_field *field = selected_by(part, path);
  if (field->role == ADA_OVERLAY)
    return ADA_IN_OVERLAY;
  const ada_field *leaf = field;
  for (size_t i = 1; i < path.count && leaf->children; i++)
    leaf = leaf->children[path.items[i]->index];
  if (leaf->role == ADA_STORED_DISCRIMINANT)
    return ADA_IN_DISCRIMINANT;
  const ada_variant *required = required_by(part, path);
  return required && ada_choices_equal(required->choices, ada_reach_of(field->variant)->choices) &&
                 (field->variant->reach || required == field->variant)
             ? ADA_IN_VARIANT
             : ADA_IN_PREFIX;
}

uint64_t ada_agreeing_variants(const ada_variant_part *part, ada_path path, bool is_tag_known) {
  const ada_variant *required =
      ada_standing_in(part, path) == ADA_IN_DISCRIMINANT ? NULL : required_by(part, path);
  if (!required)
    return UINT64_MAX;
  ada_choices choices = is_tag_known && part->unknown
                            ? ada_choices_subtract(required->choices, part->unknown->choices)
                            : required->choices;
  uint64_t agreeing = 0;
  ADA_EACH (i, part->overlays) {
    const ada_field *overlay = part->overlays.items[i];
    if (overlay->condition ? ada_choices_meet(overlay->condition->choices, choices)
                           : !(is_tag_known && overlay->is_undescribed))
      agreeing |= ada_bit_of_member(overlay->member->index);
  }
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    if (variant->field && (required->is_borrowed || variant->reach) &&
        ada_choices_meet(ada_reach_of(variant)->choices, choices))
      agreeing |= ada_bit_of_member(variant->field->member->index);
  }
  return agreeing;
}

ada_nature ada_nature_of(const ada_type *type) {
  if (type->kind != ADA_POINTER)
    return ADA_IS_OTHER;
  const ada_type *target = ada_host.designated(type)->type;
  return target->kind == ADA_INCOMPLETE && ada_same_string(target->spelling, "void")
             ? ADA_IS_VOID_POINTER
             : ADA_IS_POINTER;
}

/* Unix gives each struct's fields a prefix: `sa_family` is `sin_family`, and `sin6_family`. */
const char *ada_agreeing_name(const ada_member *field) {
  const char *rest = field->name && field->is_in_system_header ? strchr(field->name, '_') : NULL;
  return rest ? rest : field->name;
}

static const ada_member *first_of(const ada_type *type) {
  return type->kind == ADA_STRUCT && type->members.count ? type->members.items[0] : NULL;
}

/* C11 6.7.2.1p15: a struct starts with its first member. A header that a macro repeats, in place of
   a struct for it, shows in the name and type of that member. */
static bool starts_with(const ada_type *whole, const ada_type *header) {
  const ada_member *mark = first_of(header);
  for (const ada_member *first = first_of(whole); mark && first; first = first_of(whole)) {
    whole = first->subtype->type;
    if (whole == header || (!ada_is_record(whole) && ada_same_string(first->name, mark->name) &&
                            ada_same_type(whole, mark->subtype->type)))
      return true;
  }
  return false;
}

uint64_t ada_agreeing_pointers(const ada_type *type, const ada_member *member) {
  if (member->subtype->type->kind != ADA_POINTER)
    return 0;
  const ada_type *own = ada_host.designated(member->subtype->type)->type;
  uint64_t agreeing = 0;
  ADA_EACH (i, type->members) {
    const ada_type *pointer = type->members.items[i]->subtype->type;
    const ada_type *other = pointer->kind == ADA_POINTER ? ada_host.designated(pointer)->type : own;
    if (other != own && (starts_with(own, other) || starts_with(other, own)))
      agreeing |= ada_bit_of_member(i);
  }
  return agreeing;
}

/* Whether one of them, or the first member of that and so on, is also the start of the other. */
static bool have_same_start(const ada_member *one, const ada_member *other) {
  for (const ada_member *a = one; a; a = first_of(a->subtype->type))
    for (const ada_member *b = other; b; b = first_of(b->subtype->type))
      if (ada_is_record(a->subtype->type)
              ? a->subtype->type == b->subtype->type
              : a->name && ada_same_string(ada_agreeing_name(a), ada_agreeing_name(b)))
        return true;
  return false;
}

uint64_t ada_related_members(const ada_type *type, const ada_member *member) {
  uint64_t related = ada_bit_of_member(member->index);
  ADA_EACH (i, type->members)
    related |= have_same_start(member, type->members.items[i]) ? ada_bit_of_member(i) : 0;
  return related;
}

/* Codes have half their bits set, so none holds all the bits of another. */
static uint16_t code_of(uint64_t number, unsigned bits) {
  static ADA_VECTOR(uint16_t) codes[HINT_BITS + 1];
  for (unsigned code = codes[bits].count ? 1U << bits : 0; code < 1U << bits; code++)
    if ((unsigned)__builtin_popcount(code) == bits / 2)
      ADA_PUSH(codes[bits], (uint16_t)code);
  return codes[bits].items[number % codes[bits].count];
}

static bool has_bit_for_each(const ada_touch *touch) {
  const ada_type *type = touch->selections[0].type;
  return touch->is_part ? type->members.count <= HINT_BITS
                        : type->members.count <= WORD_HINT_BITS && !ada_holds_union(type);
}

static uint16_t mark_of(const ada_touch *touch, size_t member) {
  unsigned bits = touch->is_part ? HINT_BITS : WORD_HINT_BITS;
  uint64_t number = member + ada_identity_of(touch->selections[0].type);
  if (!has_bit_for_each(touch))
    return code_of(number, bits);
  return (uint16_t)(1U << number % bits | (touch->is_part ? 0 : SINGLE_BIT));
}

uint16_t ada_hint_of(const ada_touch *write) {
  if (write->nature == ADA_IS_VOID_POINTER)
    return POINTER_BIT;
  uint16_t nature = write->nature == ADA_IS_POINTER ? POINTER_BIT : OTHER_BIT;
  return mark_of(write, write->selections[0].index) | (write->is_part ? 0 : nature);
}

uint16_t ada_suspects_of(const ada_touch *read) {
  if (read->agreeing == UINT64_MAX)
    return 0;
  if (read->nature == ADA_IS_VOID_POINTER)
    return OTHER_BIT;
  uint16_t accepted = ada_hint_of(read);
  for (size_t i = 0; has_bit_for_each(read) && i < read->selections[0].type->members.count; i++)
    accepted |= read->agreeing & ada_bit_of_member(i) ? mark_of(read, i) : 0;
  return (uint16_t)~accepted;
}

uint16_t ada_expected_by(const ada_touch *read) {
  const ada_type *type = read->selections[0].type;
  uint64_t all = (ada_bit_of_member(type->members.count - 1) << 1) - 1;
  if (read->words < 2 || !(all & ~read->related))
    return 0;
  return read->nature == ADA_IS_VOID_POINTER ? POINTER_BIT
                                             : mark_of(read, read->selections[0].index) &
                                                   ~(has_bit_for_each(read) ? SINGLE_BIT : 0);
}
