#include "core/rules/derivation.h"

#include "core/base/table.h"
#include "core/rules/steps.h"

#include <string.h>

const ada_type *ada_root_type(const ada_type *type) {
  while (type->parent)
    type = type->parent;
  return type;
}

const ada_type *ada_override_owner(const ada_type *type, ada_override_kind kind) {
  while (type && !type->overrides[kind])
    type = type->parent;
  return type;
}

bool ada_check_parent(const ada_subtype *subtype, ada_location location) {
  if (subtype && ada_is_erroneous(subtype))
    return false;
  if (!subtype || !subtype->type->is_annotated) {
    ada_error(location, "3.4",
              "the parent of a derived type must be a complete type with "
              "discriminants");
    return false;
  }
  if (subtype->type->traits & ADA_HAS_FOREIGN && !subtype->type->size) {
    ada_error(location, "3.4", "cannot derive from `%s`, whose size is not static",
              subtype->type->spelling);
    return false;
  }
  return true;
}

const ada_annotation *ada_inherited_constraint(const ada_annotation *derivation) {
  const ada_subtype *parent = derivation->arguments.items[0].subtype;
  if (!parent->constraint)
    return NULL;
  ada_annotation *inherited = ADA_NEW(ada_annotation);
  *inherited = (ada_annotation){.kind = ADA_A_CONSTRAINT, .location = derivation->location};
  ADA_EACH (i, parent->constraint->values)
    ADA_PUSH(inherited->arguments,
             (ada_argument){.kind = ADA_ARG_INTEGER,
                            .value = parent->constraint->values.items[i].value,
                            .subtype = parent->type->discriminants.items[i]->subtype});
  return inherited;
}

bool ada_is_dropped_by_derivation(const ada_type *parent, ada_handle member) {
  ADA_EACH (i, parent->discriminants) {
    const ada_discriminant *discriminant = parent->discriminants.items[i];
    const ada_member *storage = ada_storage_of(discriminant);
    if (!storage || storage->handle != member)
      continue;
    /* A named struct that holds the tag has other users, and stays whole. */
    for (size_t j = 0; j + 1 < discriminant->storage.count; j++) {
      const ada_member *step = discriminant->storage.items[j];
      if (step->name && step->subtype->type->kind == ADA_STRUCT)
        return false;
    }
    return true;
  }
  return false;
}

static const ada_field *find_field(const ada_type *type, const char *path, const char *key) {
  const ada_field *field = ada_map_get(&type->fields_by_path, path);
  return field && field->role != ADA_VARIANT_PART ? field : ada_map_get(&type->fields_by_key, key);
}

/* KEY may reach into a struct that is one component here. */
static ada_counterpart find_inside(const ada_type *type, const char *key) {
  const ada_field *field = ada_map_get(&type->fields_by_key, key);
  if (field)
    return (ada_counterpart){field->member, field->bit_offset, field};
  for (const char *dot = strchr(key, '.'); dot; dot = strchr(dot + 1, '.')) {
    field = ada_map_get(&type->fields_by_key, ada_format("%.*s", (int)(dot - key), key));
    if (field && field->role == ADA_COMPONENT && field->type->kind == ADA_STRUCT) {
      ada_counterpart inner = find_inside(field->type, dot + 1);
      return (ada_counterpart){inner.member, field->bit_offset + inner.bit_offset, field};
    }
  }
  return (ada_counterpart){0};
}

ada_counterpart ada_find_counterpart(const ada_type *type, const ada_field *field) {
  const ada_field *found = find_field(type, ada_field_name(field), field->key);
  return found ? (ada_counterpart){found->member, found->bit_offset, found}
               : find_inside(type, field->key);
}

const ada_field *ada_inherited_field(const ada_type *type, const ada_field *field,
                                     const ada_member *member) {
  size_t levels;
  const ada_member *named = type->parent ? ada_first_named(member, &levels) : NULL;
  if (!named)
    return NULL;
  const char *path = ada_join_path(field->path, named->name);
  const ada_field *found = ada_map_get(&type->parent->fields_by_path, path);
  if (!found)
    found = ada_map_get(&type->parent->fields_by_key, ada_join_path(field->key, named->name));
  for (; found && levels; levels--)
    found = found->parent;
  if (!found && !member->name)
    found = ada_map_get(&type->parent->fields_by_key,
                        ada_join_path(field->key, ada_format("{%s}", named->name)));
  bool is_alternative = found && found->parent && found->parent->role == ADA_VARIANT_PART &&
                        found->role != ADA_STORED_DISCRIMINANT;
  return is_alternative ? found : NULL;
}

const ada_field *ada_inherited_component(const ada_type *type, const ada_field *field) {
  if (!type->parent || field->role != ADA_COMPONENT)
    return NULL;
  ada_counterpart found = ada_find_counterpart(type->parent, field);
  return found.member && found.field->member == found.member ? found.field : NULL;
}

static bool same_length(const ada_field *field, ada_counterpart other) {
  const ada_discriminant *length = other.field->member == other.member ? other.field->length : NULL;
  return field->length && length ? field->length->index == length->index : field->length == length;
}

static bool same_follow(const ada_follow *a, const ada_follow *b) {
  if (!a || !b)
    return a == b;
  return a->kind == b->kind && !a->count_name == !b->count_name &&
         same_follow(a->element, b->element);
}

static bool same_discriminants(const ada_type *type) {
  const ada_type *parent = type->parent;
  bool are_same = type->discriminants.count == parent->discriminants.count &&
                  type->has_defaults == parent->has_defaults;
  for (size_t i = 0; are_same && i < type->discriminants.count; i++) {
    const ada_discriminant *a = type->discriminants.items[i];
    const ada_discriminant *b = parent->discriminants.items[i];
    are_same = ada_same_string(a->name, b->name) && a->subtype->type == b->subtype->type &&
               ada_choices_equal(a->values, b->values) &&
               (!a->default_value || mpz_cmp(a->default_value, b->default_value) == 0);
  }
  if (!are_same) {
    ada_error(type->discriminants.items[0]->location, "4.6",
              "the discriminants of `%s` differ from those of its parent `%s`", type->spelling,
              parent->spelling);
    ada_note(parent->location, "parent declared here");
  }
  return are_same;
}

static bool same_variant(const ada_variant *a, const ada_variant *b) {
  for (; a && b; a = ada_enclosing_variant(a), b = ada_enclosing_variant(b))
    if (a->part->discriminant->index != b->part->discriminant->index ||
        !ada_choices_equal(a->choices, b->choices))
      return false;
  return !a && !b;
}

static bool same_constraint(const ada_constraint *a, const ada_constraint *b) {
  if (!a || !b)
    return a == b;
  ADA_EACH (i, a->values) {
    ada_constraint_value left = a->values.items[i];
    ada_constraint_value right = b->values.items[i];
    if (left.own || right.own ? !ada_same_string(left.own, right.own)
                              : mpz_cmp(left.value, right.value) != 0)
      return false;
  }
  return true;
}

static const ada_field *find_mismatch(const ada_type *a, const ada_type *b, const char **reason);

static bool types_match(const ada_subtype *left, const ada_subtype *right) {
  const ada_type *a = left->type;
  const ada_type *b = right->type;
  if (a->kind != b->kind)
    return false;
  if (a->kind == ADA_ARRAY)
    return a->length == b->length && types_match(a->element, b->element);
  if (ada_is_discrete(a))
    return ada_same_type(a, b) && ada_choices_equal(ada_values_of(left), ada_values_of(right));
  if (ada_same_type(a, b))
    return true;
  if (a->is_annotated || b->is_annotated)
    return ada_root_type(a) == ada_root_type(b);
  if (!ada_is_record(a))
    return false;
  /* Remembered, since a type may hold another one many times over. */
  static ada_table matching;
  ada_key pair = ADA_KEY("pair", ADA_PART(a), ADA_PART(b));
  const char *reason;
  if (!ada_table_get(&matching, pair) && !find_mismatch(a, b, &reason) &&
      !find_mismatch(b, a, &reason))
    ada_table_put(&matching, pair, &matching);
  return ada_table_get(&matching, pair) != NULL;
}

/* A component of A that B does not have in the same form. */
static const ada_field *find_mismatch(const ada_type *a, const ada_type *b, const char **reason) {
  ADA_EACH (i, a->fields) {
    const ada_field *field = a->fields.items[i];
    if (field->role != ADA_COMPONENT)
      continue;
    ada_counterpart other = ada_find_counterpart(b, field);
    const ada_subtype *subtype = field->member->subtype;
    if (!other.member || other.field->role == ADA_OVERLAY)
      *reason = "has no counterpart";
    else if (!types_match(subtype, other.member->subtype) ||
             !same_constraint(ada_constraint_of(subtype), ada_constraint_of(other.member->subtype)))
      *reason = "has another subtype";
    else if (!same_length(field, other))
      *reason = "has another length";
    else if (other.field->member == other.member &&
             !same_follow(field->follow, other.field->follow))
      *reason = "is followed in another way";
    else if (!same_variant(field->variant, other.field->variant))
      *reason = "belongs to another variant";
    else
      continue;
    return field;
  }
  return NULL;
}

bool ada_check_derivation(const ada_type *type) {
  const ada_type *parent = type->parent;
  if (!parent || type->is_laid_out_by_plugin)
    return true;
  if (!same_discriminants(type))
    return false;
  const char *reason;
  const ada_field *field = find_mismatch(type, parent, &reason);
  if (field) {
    ada_error(field->member->location, "4.6", "component `%s` %s in the parent type `%s`",
              ada_field_name(field), reason, parent->spelling);
    ada_note(parent->location, "parent declared here");
    return false;
  }
  field = find_mismatch(parent, type, &reason);
  if (field) {
    ada_error(type->location, "4.6", "component `%s` of `%s` %s in the derived type `%s`",
              ada_field_name(field), parent->spelling, reason, type->spelling);
    ada_note(field->member->location, "declared here");
  }
  return !field;
}

static bool lies_alike(const ada_component_list *list, const ada_type *other, bool *is_placed,
                       uint64_t *shift) {
  ADA_EACH (i, list->components) {
    const ada_field *field = list->components.items[i];
    ada_counterpart twin = ada_find_counterpart(other, field);
    if (!twin.member || !ada_same_type(twin.member->subtype->type, field->type) ||
        twin.member->bit_size != field->member->bit_size ||
        twin.member->is_reversed != field->member->is_reversed ||
        (*is_placed && *shift != twin.bit_offset - field->bit_offset))
      return false;
    *shift = twin.bit_offset - field->bit_offset;
    *is_placed = true;
  }
  ADA_EACH (i, list->parts)
    ADA_EACH (j, list->parts.items[i]->variants)
      if (!lies_alike(&list->parts.items[i]->variants.items[j]->list, other, is_placed, shift))
        return false;
  return true;
}

bool ada_has_same_layout(const ada_variant_part *part, const ada_type *other, uint64_t *offset) {
  bool is_placed = false;
  uint64_t shift = 0;
  ADA_EACH (i, part->variants)
    if (!lies_alike(&part->variants.items[i]->list, other, &is_placed, &shift))
      return false;
  *offset = part->field->bit_offset + shift;
  return *offset % 8 == 0 && *offset / 8 <= other->size;
}
