/* The rules of B.3.3 for the declaration of an unchecked union type. Each function returns false
   after an error, and true after a warning under `permissive`. */
#include "core/rules/legality.h"

#include "core/rules/steps.h"

static void note_declaration(const ada_type *type) {
  ada_note(type->location, "unchecked union `%s` declared here", type->spelling);
}

/* B.3.3(3.1) */
static bool check_variant_part(const ada_type *type) {
  if (type->list.parts.count)
    return true;
  bool is_error = ada_error(type->discriminants.items[0]->location, "B.3.3(3.1)",
                            "unchecked union `%s` has no variant part", type->spelling);
  if (type->has_implicit_discriminant)
    ada_note(type->location, "without discriminants, the struct must hold exactly one union");
  else
    ada_note(type->location, "mark a union in it with `ADA_CASE(%s)`",
             type->discriminants.items[0]->name);
  return !is_error;
}

/* The part of FIELD that has TRAIT. */
static const char *culprit(const ada_field *field, unsigned trait, const ada_member **member) {
  *member = field->member;
  const char *inner = ada_find_trait(field->type, trait, member);
  return inner ? ada_join_path(field->path, inner) : ada_field_name(field);
}

/* B.3.3(7) */
static bool check_c_compatible(const ada_field *field) {
  if (!(field->type->traits & ADA_HAS_FOREIGN))
    return true;
  const ada_member *member;
  const char *name = culprit(field, ADA_HAS_FOREIGN, &member);
  const char *kind = ada_innermost(member->subtype->type)->foreign_kind;
  return !ada_error(field->member->location, "B.3.3(7)",
                    "component `%s` is not C-compatible: Ada has no counterpart of %s", name,
                    kind ? kind : "its type");
}

/* B.3.3(8) */
static bool check_per_object_constraint(const ada_field *field) {
  const ada_constraint *constraint = field->member->subtype->constraint;
  const ada_type *type = ada_innermost(field->type);
  if (!constraint || !constraint->is_per_object || type->is_unchecked)
    return true;
  bool is_error = ada_error(constraint->location, "B.3.3(8)",
                            "component `%s` has a per-object constraint, so it must be of an "
                            "unchecked union type",
                            field->path);
  ada_note(type->location, "`%s` is a checked type", type->spelling);
  return !is_error;
}

static bool report_clause(const char *name, ada_location location) {
  return ada_error(location, "B.3.3(9)",
                   "discriminant `%s` of an unchecked union cannot be named in a clause", name);
}

bool ada_report_clause_for_discriminant(ada_annotations type_annotations, const char *name,
                                        ada_location location) {
  const ada_annotation *unchecked = ada_find_annotation(type_annotations, ADA_A_UNCHECKED_UNION);
  if (!unchecked)
    return false;
  bool is_discriminant = !unchecked->arguments.count && ada_same_string(name, "discr");
  ADA_EACH (i, unchecked->arguments)
    is_discriminant |= ada_same_string(unchecked->arguments.items[i].string, name);
  if (is_discriminant)
    report_clause(name, location);
  return is_discriminant;
}

/* B.3.3(10) */
static bool check_no_finalization(const ada_field *field) {
  const ada_type *type = field->type;
  bool is_controlled =
      field->role == ADA_COMPONENT
          ? type->traits & ADA_HAS_CONTROLLED
          : field->role == ADA_GROUP && ada_find_annotation(type->annotations, ADA_A_CONTROLLED);
  if (!field->variant || !is_controlled)
    return true;
  const ada_member *member;
  bool is_error = ada_error(field->member->location, "B.3.3(10)",
                            "variant component `%s` of an unchecked union needs finalization",
                            culprit(field, ADA_HAS_CONTROLLED, &member));
  const ada_type *controlled = ada_innermost(member->subtype->type);
  ada_note(controlled->location, "`%s` is controlled", controlled->spelling);
  return !is_error;
}

/* B.3.3(10) again: what a followed pointer designates must be freed. */
static bool check_no_followed_pointer(const ada_type *type, const ada_field *field) {
  if (!field->variant || type->is_computed || !ada_holds_followed(field))
    return true;
  const ada_member *member;
  bool is_error = ada_error(field->member->location, "B.3.3(10)",
                            "variant component `%s` of an unchecked union needs finalization",
                            culprit(field, ADA_HAS_FOLLOWED_POINTER, &member));
  ada_note(member->location,
           "what it designates is part of the value; `%s` must store or compute "
           "its discriminants",
           type->spelling);
  return !is_error;
}

/* B.3.3(14). Ada has no computed discriminants, and such a type is never copied whole. */
static bool check_fixed_size(const ada_field *field) {
  const ada_member *member;
  return !(field->type->traits & ADA_HAS_FLEXIBLE_ARRAY) ||
         !ada_error(field->member->location, "B.3.3(14)",
                    "flexible array member `%s` would give objects of an unchecked union "
                    "different sizes",
                    culprit(field, ADA_HAS_FLEXIBLE_ARRAY, &member));
}

/* B.3.3(15), and B.3.3(9) if the member also has a clause. The implicit `discr` gives way. */
static bool check_not_stored(const ada_type *type, const ada_field *field) {
  const char *name = field->member->name;
  bool is_visible = !field->variant || ada_same_string(field->key, name);
  if (type->has_implicit_discriminant || type->is_laid_out_by_plugin ||
      field->role == ADA_VARIANT_PART || !is_visible || !ada_find_discriminant(type, name))
    return true;
  const ada_annotation *clause = ada_member_annotation(field->member, ADA_A_AT);
  if (clause)
    return !report_clause(name, clause->location);
  bool is_error = ada_error(field->member->location, "B.3.3(15)",
                            "member `%s` has the name of a discriminant, which has size zero in an "
                            "unchecked union",
                            name);
  ada_note(type->location, "%s",
           type->is_computed ? "give the computed discriminant a name of its own"
                             : "use `ADA_VARIANT_RECORD` for a type that stores its discriminants");
  return !is_error;
}

bool ada_check_unchecked_union(const ada_type *type) {
  bool is_legal = check_variant_part(type);
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    is_legal &= check_not_stored(type, field) && check_no_finalization(field) &&
                check_no_followed_pointer(type, field) &&
                (field->role != ADA_COMPONENT ||
                 (check_c_compatible(field) && check_per_object_constraint(field) &&
                  (type->is_computed || check_fixed_size(field))));
  }
  return is_legal;
}

/* B.3.3(11) and B.3.3(12) */
void ada_check_known_discriminants(const ada_type *type, ada_location location,
                                   bool was_incomplete) {
  if (type->traits & ADA_HAS_ERROR || type->kind == ADA_INCOMPLETE)
    return;
  if (!type->discriminants.count) {
    ada_error(location, "3.7", "`%s` has no discriminants", type->spelling);
  } else if (type->is_unchecked && was_incomplete) {
    ada_error(type->location, "B.3.3(11)",
              "unchecked union `%s` cannot complete a type with known discriminants",
              type->spelling);
    ada_note(location, "declared with known discriminants here");
  } else if (type->is_unchecked) {
    ada_error(location, "B.3.3(12)",
              "unchecked union `%s` cannot stand for a type with known discriminants",
              type->spelling);
    note_declaration(type);
  }
}
