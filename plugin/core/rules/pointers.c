/* A type may hold itself, so these rules never read a tagged type that a pointer designates. Those
   that need it wait for an operation: see operand_rules.c. */
#include "core/rules/pointers.h"

#include "core/rules/steps.h"

static const char *const macros[] = {"ADA_STRING", "ADA_COUNT", "ADA_OWNED"};

/* What a pointer designates; null if it is a tagged type or a function. */
static const ada_type *plain_target(const ada_type *pointer) {
  return pointer->designates_tagged || pointer->designates_function
             ? NULL
             : ada_host.designated(pointer)->type;
}

static bool designates_byte(const ada_type *pointer) {
  const ada_type *target = plain_target(pointer);
  return target && target->kind <= ADA_CHARACTER && target->size == 1;
}

static bool designates_object(const ada_type *pointer) {
  const ada_type *target = plain_target(pointer);
  return pointer->designates_tagged ||
         (target && target->kind != ADA_INCOMPLETE && !target->is_flexible);
}

static ada_follow *new_follow(const ada_field *field, ada_follow_kind kind, ada_location location,
                              const ada_type *pointer) {
  bool is_string = kind == ADA_FOLLOW_STRING;
  if (pointer->kind != ADA_POINTER ||
      !(is_string ? designates_byte(pointer) : designates_object(pointer))) {
    ada_error(location, "3.10", "`%s` needs %s, but `%s` has type `%s`", macros[kind],
              is_string ? "a `char *`" : "a pointer to an object of a known size",
              ada_field_name(field), ada_spelling_of(field->member->subtype));
    return NULL;
  }
  ada_follow *follow = ADA_NEW(ada_follow);
  *follow = (ada_follow){.kind = kind, .location = location, .field = field, .pointer = pointer};
  return follow;
}

/* The member NAME of a struct, also through its anonymous structs. OTHERS collects the rest. */
static const ada_field *find_member(const ada_field *group, const char *name, ada_strings *others) {
  for (size_t i = 0; group->role == ADA_GROUP && i < group->type->members.count; i++) {
    const ada_field *field = group->children[i];
    if (ada_same_string(field->member->name, name))
      return field;
    if (field->member->name)
      ADA_PUSH(*others, field->member->name);
    else if ((field = find_member(field, name, others)) != NULL)
      return field;
  }
  return NULL;
}

static const ada_field *find_count(const ada_follow *follow, ada_strings *others) {
  const ada_field *count = NULL;
  for (const ada_field *outer = follow->field->parent; outer && !count; outer = outer->parent)
    count = find_member(outer, follow->count_name, others);
  return count;
}

void ada_report_missing_count(const ada_follow *follow) {
  ada_strings others = {0};
  find_count(follow, &others);
  ada_error(follow->location, "3.10", "the count of `%s`, `%s`, is no member of the same struct%s",
            ada_field_name(follow->field), follow->count_name,
            ada_suggestion(follow->count_name, others));
}

static bool depends_on(const ada_field *field, const ada_discriminant *discriminant) {
  const ada_constraint *constraint =
      field->member ? ada_constraint_of(field->member->subtype) : NULL;
  for (size_t i = 0; constraint && i < constraint->values.count; i++)
    if (ada_same_string(constraint->values.items[i].own, discriminant->name))
      return true;
  return field->length == discriminant ||
         (field->part && field->part->discriminant == discriminant);
}

/* To set it to zero, as ada_free does, would change which components exist. */
static bool is_governing(const ada_type *type, const ada_field *count) {
  for (size_t i = 0; count->discriminant && i <= type->fields.count; i++)
    if (depends_on(i ? type->fields.items[i - 1] : type->root, count->discriminant))
      return true;
  return false;
}

static bool attach_count(const ada_type *type, ada_follow *follow) {
  const ada_field *count = follow->count = find_count(follow, &(ada_strings){0});
  /* A type with no name may be a part of one that has the member. */
  if (!count && !type->name && !type->is_annotated)
    return true;
  if (!count)
    ada_report_missing_count(follow);
  else if (count->type->kind > ADA_CHARACTER)
    ada_error(
        follow->location, "3.10", "the count of `%s` must be an integer, but `%s` has type `%s`",
        ada_field_name(follow->field), follow->count_name, ada_spelling_of(count->member->subtype));
  else if (is_governing(type, count))
    ada_error(follow->location, "3.10",
              "discriminant `%s` cannot be the count of `%s`, since other components depend on it",
              follow->count_name, ada_field_name(follow->field));
  else
    return true;
  return false;
}

/* What a member says of itself, or inherits. */
typedef struct request {
  bool is_string, is_owned;
  const char *count;
  ada_location location;
} request;

static request request_of(const ada_type *type, const ada_field *field) {
  request wanted = {0};
  ADA_EACH (i, field->member->annotations) {
    ada_annotation *given = field->member->annotations.items[i];
    if (given->kind != ADA_A_STRING && given->kind != ADA_A_COUNT && given->kind != ADA_A_OWNED)
      continue;
    given->is_claimed = true;
    wanted.location = type->is_laid_out_by_plugin ? type->location : given->location;
    wanted.is_string |= given->kind == ADA_A_STRING;
    wanted.is_owned |= given->kind == ADA_A_OWNED;
    if (given->kind == ADA_A_COUNT)
      wanted.count = given->arguments.items[0].string;
  }
  const ada_field *inherited = ada_inherited_component(type, field);
  if (wanted.is_string || wanted.is_owned || wanted.count || !inherited || !inherited->follow)
    return wanted;
  const ada_follow *last =
      inherited->follow->element ? inherited->follow->element : inherited->follow;
  return (request){last->kind == ADA_FOLLOW_STRING, last->kind == ADA_FOLLOW_OWNED,
                   inherited->follow->count_name, field->member->location};
}

/* Beside ADA_COUNT, the other two speak of the elements if those are pointers. */
static ada_follow *read_follow(const ada_field *field, request wanted) {
  const ada_type *pointer = ada_innermost(field->type);
  ada_follow_kind kind = wanted.is_string ? ADA_FOLLOW_STRING : ADA_FOLLOW_OWNED;
  if (!wanted.count)
    return new_follow(field, kind, wanted.location, pointer);
  ada_follow *follow = new_follow(field, ADA_FOLLOW_COUNTED, wanted.location, pointer);
  if (!follow)
    return NULL;
  follow->count_name = wanted.count;
  const ada_type *element = plain_target(pointer);
  if (element && ada_innermost(element)->kind == ADA_POINTER &&
      (wanted.is_string || wanted.is_owned)) {
    follow->element = new_follow(field, kind, wanted.location, ada_innermost(element));
    return follow->element ? follow : NULL;
  }
  if (wanted.is_string && !new_follow(field, kind, wanted.location, pointer))
    return NULL;
  if (wanted.is_string)
    follow->kind = ADA_FOLLOW_STRING;
  return follow;
}

/* What a component's own type has left open, or cannot allow. */
static bool check_holder(const ada_field *field) {
  const ada_type *inner = ada_innermost(field->type);
  /* A union may yet become a variant part, and then see the members around it. */
  for (size_t i = 0; inner->kind == ADA_STRUCT && i < inner->fields.count; i++) {
    const ada_follow *follow = inner->fields.items[i]->follow;
    if (follow && follow->count_name && !follow->count) {
      ada_report_missing_count(follow);
      return false;
    }
  }
  if (field->member->is_atomic)
    ada_error(field->member->location, "3.10", "atomic member `%s` cannot hold a followed pointer",
              ada_field_name(field));
  return !field->member->is_atomic;
}

static bool attach_pointer(ada_type *type, ada_field *field) {
  request wanted = request_of(type, field);
  if (!wanted.is_string && !wanted.is_owned && !wanted.count)
    return !ada_holds_followed(field) || !(type->name || type->is_annotated) || check_holder(field);
  if (field->is_undescribed)
    return true;
  if (wanted.is_string && wanted.is_owned) {
    ada_error(wanted.location, "3.10", "`%s` cannot have both `ADA_STRING` and `ADA_OWNED`",
              ada_field_name(field));
    return false;
  }
  if (field->role == ADA_OVERLAY) {
    ada_error(wanted.location, "3.10", "`%s` is an overlay, which no operation follows",
              ada_field_name(field));
    return false;
  }
  ada_follow *follow = read_follow(field, wanted);
  field->follow = follow;
  type->traits |= ADA_HAS_FOLLOWED_POINTER;
  return follow && (!wanted.count || attach_count(type, follow));
}

bool ada_attach_pointers(ada_type *type) {
  ADA_EACH (i, type->fields)
    if (!attach_pointer(type, type->fields.items[i]))
      return false;
  return true;
}
