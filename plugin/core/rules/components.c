/* Component lists (3.8). C nests a struct or union where Ada has a variant with components, so
   the members of such structs and unions become fields of the record that encloses them. */
#include "core/rules/paths.h"
#include "core/rules/steps.h"

typedef ADA_VECTOR(ada_choice_list) choice_lists;

static bool add_member(ada_type *type, ada_field *field, ada_component_list *list);

ada_annotation *ada_member_annotation(const ada_member *member, ada_annotation_kind kind) {
  ada_annotation *own = ada_find_annotation(member->annotations, kind);
  const ada_type *type = member->subtype->type;
  bool describes_member = ada_topic_of(kind) == ADA_TOPIC_CHOICES || kind == ADA_A_AT;
  if (own || (type->is_annotated && !describes_member))
    return own;
  return ada_find_annotation(type->annotations, kind);
}

static ada_annotation *claim(ada_annotation *annotation) {
  if (annotation)
    annotation->is_claimed = true;
  return annotation;
}

static ada_field *new_field(ada_type *type, ada_field *parent, const ada_member *member) {
  ada_field *field = ADA_NEW(ada_field);
  *field = (ada_field){.member = member,
                       .type = member->subtype->type,
                       .parent = parent,
                       .path = ada_join_path(parent->path, member->name),
                       .key = ada_join_path(parent->key, member->name),
                       .bit_offset = parent->bit_offset + member->bit_offset,
                       .variant = parent->variant};
  field->member = ada_member_at(type, field);
  parent->children[member->index] = field;
  ADA_PUSH(type->fields, field);
  return field;
}

static const ada_discriminant *overlapped_discriminant(const ada_type *type,
                                                       const ada_field *field) {
  ADA_EACH (i, type->discriminants) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    const ada_member *storage = ada_storage_of(discriminant);
    if (storage && field->bit_offset < discriminant->bit_offset + storage->bit_size &&
        discriminant->bit_offset < field->bit_offset + field->member->bit_size)
      return discriminant;
  }
  return NULL;
}

/* Each variant of SDL_Event begins with its own member for the tag. That is no component. */
static bool add_stored_discriminant(ada_field *field, const ada_discriminant *discriminant) {
  const ada_member *member = field->member;
  const ada_member *storage = ada_storage_of(discriminant);
  bool may_differ_in_name =
      field->parent->type->kind == ADA_STRUCT && !discriminant->is_stored_in_variant;
  if (ada_is_discrete(field->type) && field->bit_offset == discriminant->bit_offset &&
      member->bit_size == storage->bit_size &&
      (may_differ_in_name || ada_same_string(member->name, storage->name))) {
    field->role = ADA_STORED_DISCRIMINANT;
    field->discriminant = discriminant;
    return true;
  }
  ada_error(member->location, "3.7", "member `%s` overlaps the stored discriminant `%s`",
            ada_field_name(field), discriminant->name);
  ada_note(storage->location, "stored here; only an `ADA_OVERLAY` may cover it");
  return false;
}

static bool add_group(ada_type *type, ada_field *group, ada_component_list *list) {
  group->role = ADA_GROUP;
  group->children = ADA_NEW_ARRAY(ada_field *, group->type->members.count);
  ADA_EACH (i, group->type->members)
    if (!add_member(type, new_field(type, group, group->type->members.items[i]), list))
      return false;
  return true;
}

static ada_variant *new_variant(ada_variant_part *part, ada_field *field, ada_location location) {
  ada_variant *variant = ADA_NEW(ada_variant);
  *variant = (ada_variant){.part = part, .field = field, .location = location};
  ADA_PUSH(part->variants, variant);
  if (field)
    field->variant = variant;
  return variant;
}

static ada_choice_list inherited_choices(const ada_variant *variant) {
  ada_choice_list list = {.has_others = variant->is_others};
  for (size_t i = 0; !variant->is_others && i < variant->choices.count; i++)
    ADA_PUSH(list.ranges, variant->choices.items[i]);
  return list;
}

/* The numbering of -fdump-ada-spec: member n is choice n, and the last is others. */
static ada_choice_list implicit_choices(size_t number, bool is_last) {
  ada_choice_list list = {.has_others = is_last};
  ada_value value = ada_value_of_unsigned(number);
  if (!is_last)
    ADA_PUSH(list.ranges, (ada_range){value, value});
  return list;
}

static bool is_numbered(const ada_type *type, const ada_type *united) {
  if (!type->has_implicit_discriminant)
    return false;
  ADA_EACH (i, united->members)
    if (type->is_annotated && ada_member_annotation(united->members.items[i], ADA_A_WHEN))
      return false;
  return true;
}

static bool holds_only_discriminants(const ada_type *type, const ada_field *field) {
  const ada_discriminant *discriminant = overlapped_discriminant(type, field);
  return discriminant && ada_storage_of(discriminant)->handle == field->member->handle;
}

static void report_no_choice(const ada_field *field) {
  const ada_member *member = field->member;
  bool is_union = field->type->kind == ADA_UNION;
  ada_error(member->location, "3.8.1", "member `%s` of a variant part has no choice",
            ada_field_name(field));
  if (member->name)
    ada_note(member->location, "add `ADA_WHEN(...)` or `ADA_OVERLAY` after its declarator");
  else
    ada_note(member->location,
             "an anonymous member takes it after the keyword: `%s ADA_WHEN(...) { ... };`, or from "
             "outside with `%s` on one of its members",
             is_union ? "union" : "struct",
             is_union ? "ADA_ANNOTATE_UNION_OF" : "ADA_ANNOTATE_MEMBER");
}

/* The values of an ADA_OVERLAY_WHEN, which WHEN or INHERITED gives, if either does. */
static bool read_condition(ada_field *field, const ada_annotation *when,
                           const ada_variant *inherited, const ada_variant **result) {
  ada_variant_part *part = field->parent->part;
  if (!when && !inherited)
    return true;
  ada_choice_list list = when ? (ada_choice_list){0} : inherited_choices(inherited);
  if (when && !ada_read_choices(part->discriminant, when, &list))
    return false;
  ada_variant *condition = ADA_NEW(ada_variant);
  *condition = (ada_variant){
      .part = part,
      .field = field,
      .location = when ? when->location : inherited->location,
      .choices = ada_choices_intersect(ada_choices_of(list.ranges), part->discriminant->values),
      .is_others = list.has_others,
      .is_borrowed = true};
  *result = condition;
  return true;
}

static bool add_overlay(ada_field *field, const ada_annotation *when,
                        const ada_variant *inherited) {
  field->role = ADA_OVERLAY;
  ADA_PUSH(field->parent->part->overlays, field);
  return read_condition(field, when, inherited, &field->condition);
}

static ada_annotation *part_annotation(const ada_field *field, ada_annotation_kind kind) {
  return field->member ? ada_member_annotation(field->member, kind)
                       : ada_find_annotation(field->type->annotations, kind);
}

/* Makes FIELD a variant, an overlay or the discriminant's storage. */
static bool add_alternative(ada_type *type, ada_field *field, bool numbered, choice_lists *lists) {
  ada_variant_part *part = field->parent->part;
  const ada_member *member = field->member;
  const ada_annotation *when = NULL;
  const ada_annotation *overlay = NULL;
  const ada_annotation *condition = NULL;
  if (type->is_annotated) {
    when = claim(ada_member_annotation(member, ADA_A_WHEN));
    overlay = claim(ada_member_annotation(member, ADA_A_OVERLAY));
    condition = claim(ada_member_annotation(member, ADA_A_OVERLAY_WHEN));
  }
  if (overlay && (when || condition)) {
    ada_error(overlay->location, "3.8.1", "member `%s` cannot be both %s", ada_field_name(field),
              when ? "a variant and an overlay" : "an overlay with choices and one without");
    return false;
  }
  if (holds_only_discriminants(type, field)) {
    if (when)
      ada_error(when->location, "3.7", "member `%s` stores a discriminant and cannot be a variant",
                field->path);
    return !when && add_member(type, field, &(ada_component_list){0});
  }
  const ada_field *inherited = when ? NULL : ada_inherited_field(type, field->parent, member);
  bool is_bare = !when && !overlay && !condition;
  field->is_undescribed =
      is_bare &&
      (inherited ? inherited->is_undescribed
                 : type->is_annotated && part_annotation(field->parent, ADA_A_UNKNOWN_WHEN));
  if (field->is_undescribed)
    return add_overlay(field, NULL, NULL);
  if (overlay || (condition && !when) || (inherited && inherited->role == ADA_OVERLAY))
    return add_overlay(field, condition, overlay || !inherited ? NULL : inherited->condition);
  ada_choice_list list = {0};
  if (when) {
    if (!ada_read_choices(part->discriminant, when, &list))
      return false;
  } else if (inherited) {
    list = inherited_choices(inherited->variant);
  } else if (numbered) {
    list = implicit_choices(member->index, false);
  } else {
    report_no_choice(field);
    return false;
  }
  ADA_PUSH(*lists, list);
  ada_variant *variant = new_variant(part, field, when ? when->location : member->location);
  variant->written = when;
  return read_condition(field, condition, inherited ? inherited->variant->view : NULL,
                        &variant->view) &&
         add_member(type, field, &variant->list);
}

static bool read_null_choices(ada_variant_part *part, ada_annotation_kind kind,
                              ada_annotations annotations, ada_choice_list *list,
                              ada_location *location) {
  ADA_EACH (i, annotations) {
    if (annotations.items[i]->kind != kind)
      continue;
    *location = claim(annotations.items[i])->location;
    if (!ada_read_choices(part->discriminant, annotations.items[i], list))
      return false;
  }
  return true;
}

/* KIND is ADA_A_NULL_WHEN or ADA_A_UNKNOWN_WHEN. */
static bool add_null_variant(const ada_type *type, ada_annotation_kind kind, ada_variant_part *part,
                             const ada_variant_part *inherited, choice_lists *lists) {
  const ada_field *field = part->field;
  ada_choice_list list = {0};
  ada_location location = part->location;
  bool is_unknown = kind == ADA_A_UNKNOWN_WHEN;
  if (type->is_annotated &&
      (!read_null_choices(part, kind, field->type->annotations, &list, &location) ||
       (field->member &&
        !read_null_choices(part, kind, field->member->annotations, &list, &location))))
    return false;
  for (size_t i = 0;
       inherited && !list.has_others && !list.ranges.count && i < inherited->variants.count; i++) {
    const ada_variant *variant = inherited->variants.items[i];
    if (!variant->field && variant->is_unknown == is_unknown)
      list = inherited_choices(variant);
  }
  if (!is_unknown && type->has_implicit_discriminant && !part->variants.count && !list.ranges.count)
    list.has_others = true;
  if (list.has_others || list.ranges.count) {
    ada_variant *variant = new_variant(part, NULL, location);
    variant->is_unknown = is_unknown;
    if (is_unknown)
      part->unknown = variant;
    ADA_PUSH(*lists, list);
  }
  return true;
}

static const ada_variant_part *inherited_part(const ada_type *type, const ada_field *field) {
  for (size_t i = 0; type->parent && i < field->type->members.count; i++) {
    const ada_field *found = ada_inherited_field(type, field, field->type->members.items[i]);
    if (found)
      return found->parent->part;
  }
  return NULL;
}

static bool add_variant_part(ada_type *type, ada_field *field, const ada_annotation *governor,
                             ada_component_list *list) {
  if (field->parent)
    field->key = field->parent->key;
  const ada_variant_part *inherited = inherited_part(type, field);
  const char *name = governor    ? governor->arguments.items[0].string
                     : inherited ? inherited->discriminant->name
                                 : type->discriminants.items[0]->name;
  ada_variant_part *part = ADA_NEW(ada_variant_part);
  *part = (ada_variant_part){.field = field,
                             .location = governor ? governor->location : field->type->location,
                             .discriminant = ada_find_discriminant(type, name)};
  if (!part->discriminant) {
    ada_error(part->location, "3.8.1", "`%s` is not a discriminant of `%s`%s", name, type->spelling,
              ada_suggest_discriminant(type, name));
    return false;
  }
  field->role = ADA_VARIANT_PART;
  field->part = part;
  field->children = ADA_NEW_ARRAY(ada_field *, field->type->members.count);
  ADA_PUSH(list->parts, part);

  choice_lists lists = {0};
  bool numbered = is_numbered(type, field->type);
  ADA_EACH (i, field->type->members)
    if (!add_alternative(type, new_field(type, field, field->type->members.items[i]), numbered,
                         &lists))
      return false;
  if (numbered && lists.count)
    lists.items[lists.count - 1] = implicit_choices(0, true);
  part->has_common_prefix =
      type->is_annotated && (claim(part_annotation(field, ADA_A_COMMON_PREFIX)) ||
                             (inherited && inherited->has_common_prefix));
  if (!add_null_variant(type, ADA_A_UNKNOWN_WHEN, part, inherited, &lists))
    return false;
  type->traits |= part->unknown ? ADA_HAS_UNKNOWN_VALUES : 0;
  return add_null_variant(type, ADA_A_NULL_WHEN, part, inherited, &lists) &&
         ada_check_coverage(part, lists.items) && ada_resolve_overlay_choices(part);
}

/* The bare attribute on a struct: its one union is the variant part. */
static bool is_only_union(const ada_type *type, const ada_field *field) {
  if (!type->has_implicit_discriminant || type->kind != ADA_STRUCT || field->parent != type->root)
    return false;
  ADA_EACH (i, type->members) {
    const ada_type *other = type->members.items[i]->subtype->type;
    if (i != field->member->index && other->kind == ADA_UNION && !other->is_annotated)
      return false;
  }
  return true;
}

static bool is_variant_part(const ada_type *type, const ada_field *field) {
  if (!type->is_annotated || field->type->kind != ADA_UNION || field->type->is_annotated)
    return false;
  ada_field as_part = *field;
  as_part.key = field->parent->key;
  return ada_member_annotation(field->member, ADA_A_CASE) || is_only_union(type, field) ||
         inherited_part(type, &as_part);
}

static bool has_inherited_part(const ada_type *type, const ada_field *field) {
  const ada_field *inherited =
      type->parent ? ada_map_get(&type->parent->fields_by_key, field->key) : NULL;
  return inherited && inherited->role == ADA_GROUP &&
         inherited->type->traits & ADA_HAS_ENCLOSED_ANNOTATION;
}

static bool is_group(const ada_type *type, const ada_field *field) {
  const ada_type *inner = field->type;
  if (inner->kind != ADA_STRUCT || inner->is_annotated)
    return false;
  if (!field->member->name)
    return true;
  if (!type->is_annotated)
    return false;
  bool is_unnamed_variant = field->parent->role == ADA_VARIANT_PART && !inner->name &&
                            !ada_find_annotation(inner->annotations, ADA_A_CONTROLLED) &&
                            !inner->has_destructor;
  return is_unnamed_variant || inner->traits & ADA_HAS_ENCLOSED_ANNOTATION ||
         overlapped_discriminant(type, field) || has_inherited_part(type, field);
}

/* Annotations that need a variant part, on a member that is not in one or is not one. */
static bool check_nothing_stray(const ada_field *field) {
  const ada_member *member = field->member;
  const ada_annotation *governor = ada_find_annotation(member->annotations, ADA_A_CASE);
  if (governor && field->type->is_annotated) {
    ada_error(governor->location, "3.8.1",
              "`%s` has discriminants of its own, so `%s` cannot be a variant part",
              field->type->spelling, ada_field_name(field));
    ada_note(member->location, "constrain it with `ADA_CONSTRAINT(ADA_OWN(%s))`",
             governor->arguments.items[0].string);
    return false;
  }
  const ada_type *inner = ada_innermost(field->type);
  if (inner->is_annotated || !(inner->traits & ADA_HAS_ENCLOSED_ANNOTATION ||
                               ada_find_annotation(inner->annotations, ADA_A_CASE)))
    return true;
  ada_error(
      member->location, "3.8.1", "`%s` holds a variant part or `ADA_OWN`, which cannot stand in %s",
      ada_field_name(field), inner == field->type ? "a union without `ADA_CASE`" : "an array");
  return false;
}

static bool add_member(ada_type *type, ada_field *field, ada_component_list *list) {
  if (type->fields.count > ADA_MAX_FIELDS) {
    ada_error(type->location, "limit", "`%s` has more than %d components", type->spelling,
              ADA_MAX_FIELDS);
    return false;
  }
  if (is_variant_part(type, field))
    return add_variant_part(type, field, claim(ada_member_annotation(field->member, ADA_A_CASE)),
                            list);
  if (is_group(type, field))
    return add_group(type, field, list);
  const ada_discriminant *discriminant = overlapped_discriminant(type, field);
  if (discriminant)
    return add_stored_discriminant(field, discriminant);
  if (!list)
    return false;
  field->role = ADA_COMPONENT;
  ADA_PUSH(list->components, field);
  return !type->is_annotated || check_nothing_stray(field);
}

static void index_fields(ada_type *type) {
  ADA_EACH (i, type->fields) {
    ada_field *field = type->fields.items[i];
    if (!field->member->name && field->role != ADA_COMPONENT)
      continue;
    if (!field->member->name)
      field->key = ada_field_name(&(ada_field){.member = field->member, .path = field->key});
    ada_map_put(&type->fields_by_path, ada_field_name(field), field);
    if (field->role != ADA_VARIANT_PART && !ada_map_get(&type->fields_by_key, field->key))
      ada_map_put(&type->fields_by_key, field->key, field);
  }
}

bool ada_build_components(ada_type *type) {
  type->root = ADA_NEW(ada_field);
  *type->root = (ada_field){.type = type, .path = "", .key = ""};
  ada_annotation *governor =
      type->is_annotated ? claim(ada_find_annotation(type->annotations, ADA_A_CASE)) : NULL;
  bool is_legal = type->kind == ADA_UNION
                      ? add_variant_part(type, type->root, governor, &type->list)
                      : add_group(type, type->root, &type->list);
  index_fields(type);
  return is_legal;
}
