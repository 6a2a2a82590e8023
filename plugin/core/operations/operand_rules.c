#include "core/operations/operand_rules.h"

#include "core/operations/targets.h"
#include "core/rules/derivation.h"
#include "core/rules/pointers.h"

/* Planning recurses once for each. */
enum { MOST_HOLDERS = 2000 };

bool ada_check_complete(const ada_site *site, const ada_subtype *subtype) {
  if (ada_is_erroneous(subtype))
    return false;
  if (subtype->type->kind != ADA_INCOMPLETE && subtype->type->kind != ADA_FUNCTION)
    return true;
  ada_error(site->location, "usage", "`%s` needs a complete object type, not `%s`", site->operation,
            ada_spelling_of(subtype));
  return false;
}

/* The path to an array that may go on past the end of TYPE. */
static const char *find_open_end(const ada_type *type, const ada_member **member) {
  const ada_type *holder = ada_innermost(type);
  ADA_EACH (i, holder->fields) {
    const ada_field *field = holder->fields.items[i];
    if (field->role != ADA_COMPONENT)
      continue;
    *member = field->member;
    if (field->type->traits & ADA_HAS_OPEN_END || field->type->tail)
      return ada_join_path(field->path, find_open_end(field->type, member));
    if (ada_is_open_ended(field))
      return field->path;
  }
  return NULL;
}

bool ada_check_copyable(const ada_site *site, const ada_type *type) {
  if (type->tail)
    ada_error(site->location, "usage", "`%s` would have to copy `%s`, and so lose its array `%s`",
              site->operation, type->spelling, type->tail->path);
  return !type->tail;
}

bool ada_check_operand(const ada_site *site, const ada_name *operand) {
  const ada_type *type = operand->subtype->type;
  const unsigned overrides =
      ADA_HAS_EQUAL_OVERRIDE | ADA_HAS_HASH_OVERRIDE | ADA_HAS_STREAM_OVERRIDE;
  if (operand->is_atomic && type->traits & ADA_HAS_FOLLOWED_POINTER) {
    ada_error(site->location, "3.10", "`%s` cannot follow the pointers in atomic elements",
              site->operation);
    return false;
  }
  bool may_be_converted = type->parent && type->parent->traits & overrides;
  return !(operand->is_copy || may_be_converted) || ada_check_copyable(site, type);
}

bool ada_check_traversable(const ada_site *site, const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  if (!ada_check_complete(site, subtype))
    return false;
  if (!(type->traits & (ADA_HAS_FOREIGN | ADA_HAS_OPEN_END)) && !type->is_flexible)
    return true;
  const ada_member *member = NULL;
  const char *path = type->traits & ADA_HAS_FOREIGN ? ada_find_trait(type, ADA_HAS_FOREIGN, &member)
                                                    : find_open_end(type, &member);
  const ada_type *culprit = member ? member->subtype->type : type;
  const char *kind = ada_innermost(culprit)->foreign_kind;
  ada_error(site->location, "usage", "`%s` cannot handle `%s`, which %s %s", site->operation,
            type->spelling, path ? ada_format("has `%s`,", path) : "is",
            kind ? kind
            : member && ada_find_annotation(member->annotations, ADA_A_LENGTH)
                ? "a flexible array that is not its own last component"
                : "an array of unknown length");
  if (member)
    ada_note(member->location, "declared here");
  return false;
}

static bool check_target(const ada_site *site, const ada_follow *follow) {
  const ada_subtype *target = ada_target_of(follow);
  const ada_type *type = target->type;
  if (ada_is_erroneous(target))
    return false;
  if (follow->count_name && !follow->count) {
    ada_report_missing_count(follow);
    return false;
  }
  bool is_incomplete = ada_innermost(type)->kind == ADA_INCOMPLETE;
  if (!is_incomplete && !type->tail)
    return ada_check_traversable(site, target);
  ada_error(site->location, "3.10", "`%s` cannot follow `%s`: its target `%s` %s", site->operation,
            ada_field_name(follow->field), type->spelling,
            is_incomplete ? "is incomplete here" : "has no fixed size");
  ada_note(follow->location, "annotated here");
  return false;
}

/* B.3.3(10), for a union with no annotation, and for what `permissive` has let pass. */
static bool check_holder(const ada_site *site, const ada_type *holder) {
  for (size_t i = 0; ada_needs_constraint(holder) && i < holder->fields.count; i++) {
    const ada_field *field = holder->fields.items[i];
    if (!field->variant || !ada_holds_followed(field))
      continue;
    ada_error(site->location, "3.10",
              "`%s` cannot follow `%s`: nothing in `%s` says whether it is live", site->operation,
              ada_field_name(field), holder->spelling);
    ada_note(field->member->location, "make its union a variant part of an `ADA_VARIANT_RECORD`");
    return false;
  }
  return true;
}

bool ada_check_targets(const ada_site *site, const ada_subtype *subtype) {
  if (!ada_check_traversable(site, subtype))
    return false;
  ada_targets all = ada_targets_of(subtype->type, ADA_OVERRIDE_COUNT);
  if (all.holders.count > MOST_HOLDERS) {
    ada_error(site->location, "limit", "`%s` reaches more than %d types with followed pointers",
              subtype->type->spelling, MOST_HOLDERS);
    return false;
  }
  ADA_EACH (i, all.holders)
    if (!check_holder(site, all.holders.items[i]))
      return false;
  ADA_EACH (i, all.follows)
    if (!check_target(site, all.follows.items[i]))
      return false;
  return true;
}

bool ada_check_type(const ada_site *site, const ada_name *operand, const ada_subtype *subtype) {
  if (!ada_check_complete(site, subtype) || !ada_check_complete(site, operand->subtype))
    return false;
  if (ada_same_type(operand->subtype->type, subtype->type))
    return true;
  ada_error(site->location, "8.6", "operand of `%s` has type `%s`, not `%s`", site->operation,
            operand->subtype->type->spelling, subtype->type->spelling);
  if (ada_root_type(operand->subtype->type) == ada_root_type(subtype->type))
    ada_note(site->location, "convert it with `ada_convert`");
  return false;
}

bool ada_check_discriminated(const ada_site *site, const ada_subtype *subtype) {
  if (!ada_check_complete(site, subtype))
    return false;
  if (!subtype->type->is_annotated)
    ada_error(site->location, "3.7.1", "`%s` needs a type with discriminants, not `%s`",
              site->operation, ada_spelling_of(subtype));
  return subtype->type->is_annotated;
}
