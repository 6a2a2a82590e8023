#include "core/model/model.h"

bool ada_is_discrete(const ada_type *type) {
  return type->kind <= ADA_ENUM;
}

bool ada_is_record(const ada_type *type) {
  return type->kind == ADA_STRUCT || type->kind == ADA_UNION;
}

bool ada_is_checked(const ada_type *type) {
  return type->discriminants.count && !type->is_unchecked;
}

bool ada_is_self_describing(const ada_type *type) {
  return ada_is_checked(type) || type->is_computed;
}

bool ada_needs_constraint(const ada_type *type) {
  return type->is_unchecked && !type->is_computed;
}

bool ada_same_type(const ada_type *a, const ada_type *b) {
  if (a->kind == ADA_ARRAY && b->kind == ADA_ARRAY)
    return a->length == b->length && ada_same_type(a->element->type, b->element->type);
  return a->identity == b->identity;
}

const ada_subtype *ada_base_subtype(const ada_type *type) {
  ada_subtype *subtype = ADA_NEW(ada_subtype);
  subtype->type = (ada_type *)type;
  subtype->location = type->location;
  return subtype;
}

const ada_type *ada_innermost(const ada_type *type) {
  while (type->kind == ADA_ARRAY)
    type = type->element->type;
  return type;
}

const ada_constraint *ada_constraint_of(const ada_subtype *subtype) {
  while (!subtype->constraint && subtype->type->kind == ADA_ARRAY)
    subtype = subtype->type->element;
  return subtype->constraint;
}

unsigned ada_traits_of(const ada_subtype *subtype) {
  return subtype->type->traits | (subtype->range ? ADA_HAS_INVALID_VALUES : 0) |
         (subtype->is_erroneous ? ADA_HAS_ERROR : 0);
}

bool ada_is_erroneous(const ada_subtype *subtype) {
  return ada_traits_of(subtype) & ADA_HAS_ERROR;
}

ada_choices ada_values_of(const ada_subtype *subtype) {
  return subtype->range ? *subtype->range : subtype->type->values;
}

bool ada_is_value_of(const ada_subtype *subtype, ada_value value) {
  const ada_type *type = subtype->type;
  for (mp_bitcnt_t bit = 0; type->is_flags && bit < 8 * type->size; bit++)
    if (mpz_tstbit(value, bit) && !mpz_tstbit(type->flag_bits, bit))
      return false;
  return ada_choices_contain(ada_values_of(subtype), value);
}

ada_value ada_hardbool_code(const ada_type *type, bool truth) {
  return type->literals.items[(type->literals.items[0].order != 0) != truth].value;
}

const char *ada_spelling_of(const ada_subtype *subtype) {
  return subtype->name ? subtype->name : subtype->type->spelling;
}

const ada_discriminant *ada_find_discriminant(const ada_type *type, const char *name) {
  ADA_EACH (i, type->discriminants)
    if (ada_same_string(type->discriminants.items[i]->name, name))
      return type->discriminants.items[i];
  return NULL;
}

const char *ada_suggest_discriminant(const ada_type *type, const char *name) {
  ada_strings names = {0};
  ADA_EACH (i, type->discriminants)
    ADA_PUSH(names, type->discriminants.items[i]->name);
  return ada_suggestion(name, names);
}

const ada_member *ada_storage_of(const ada_discriminant *discriminant) {
  size_t count = discriminant->storage.count;
  return count ? discriminant->storage.items[count - 1] : NULL;
}

bool ada_is_big_endian(const ada_member *member) {
  return ada_host.is_big_endian != member->is_reversed;
}

ada_choices ada_capacity_of(const ada_member *member) {
  return ada_choices_of_width(member->bit_size, member->is_signed);
}

const ada_variant *ada_enclosing_variant(const ada_variant *variant) {
  return variant->part->field->variant;
}

const ada_variant *ada_others_variant(const ada_variant_part *part) {
  ADA_EACH (i, part->variants)
    if (part->variants.items[i]->is_others && part->variants.items[i]->choices.count)
      return part->variants.items[i];
  return NULL;
}

const ada_variant *ada_select_variant(const ada_variant_part *part, ada_value value) {
  ADA_EACH (i, part->variants)
    if (ada_choices_contain(part->variants.items[i]->choices, value))
      return part->variants.items[i];
  return NULL;
}

bool ada_is_open_ended(const ada_field *field) {
  const ada_type *type = field->type;
  if (field->role != ADA_COMPONENT || type->kind != ADA_ARRAY || type->length ||
      !type->element->type->size)
    return field->role == ADA_COMPONENT && type->is_flexible;
  const ada_type *holder = field->parent->type;
  return holder->kind == ADA_STRUCT && field->member->index + 1 == holder->members.count;
}

bool ada_holds_followed(const ada_field *field) {
  return field->role == ADA_COMPONENT &&
         (field->follow || field->type->traits & ADA_HAS_FOLLOWED_POINTER);
}

const ada_subtype *ada_target_of(const ada_follow *follow) {
  const ada_subtype *constrained = follow->pointer == follow->field->type
                                       ? ada_host.constrained_target(follow->field->member->handle)
                                       : NULL;
  return constrained ? constrained : ada_host.designated(follow->pointer);
}

const char *ada_find_trait(const ada_type *type, unsigned trait, const ada_member **found) {
  type = ada_innermost(type);
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    unsigned traits = field->type->traits | (field->follow ? ADA_HAS_FOLLOWED_POINTER : 0);
    if (field->role != ADA_COMPONENT || !(traits & trait))
      continue;
    *found = field->member;
    const char *rest = ada_find_trait(field->type, trait, found);
    if (rest && !field->member->name)
      return *field->path ? ada_format("%s.%s", field->path, rest) : rest;
    return rest ? ada_format("%s.%s", field->path, rest) : ada_field_name(field);
  }
  return NULL;
}

const ada_member *ada_first_named(const ada_member *member, size_t *levels) {
  for (*levels = 0; !member->name; ++*levels) {
    if (!member->subtype->type->members.count)
      return NULL;
    member = member->subtype->type->members.items[0];
  }
  return member;
}

const char *ada_join_path(const char *prefix, const char *name) {
  if (!name || !*prefix)
    return name ? name : prefix;
  return ada_format("%s.%s", prefix, name);
}

const char *ada_field_name(const ada_field *field) {
  if (!field->member || field->member->name)
    return field->path;
  size_t levels;
  const ada_member *first = ada_first_named(field->member, &levels);
  return ada_format("%s%s{%s}", field->path, *field->path ? "." : "", first ? first->name : "");
}

const ada_variant *ada_reach_of(const ada_variant *variant) {
  return variant->reach ? variant->reach : variant;
}

bool ada_is_unconstrained_union(const ada_type *holder, const ada_field *component) {
  const ada_constraint *constraint = ada_constraint_of(component->member->subtype);
  return ada_needs_constraint(ada_innermost(component->type)) &&
         (!constraint || (constraint->is_per_object && !holder->is_annotated));
}
