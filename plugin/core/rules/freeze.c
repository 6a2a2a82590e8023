#include "core/rules/freeze.h"

#include "core/rules/claims.h"
#include "core/rules/clauses.h"
#include "core/rules/depth.h"
#include "core/rules/overrides.h"
#include "core/rules/steps.h"

static int by_value_then_order(const void *left, const void *right) {
  const ada_literal *a = left;
  const ada_literal *b = right;
  int order = mpz_cmp(a->value, b->value);
  return order ? order : (a->order > b->order) - (a->order < b->order);
}

static ada_choices freeze_literals(ada_type *type) {
  ADA_SORT(type->literals, by_value_then_order);
  ada_ranges ranges = {0};
  ADA_EACH (i, type->literals) {
    ada_literal literal = type->literals.items[i];
    if (ranges.count && mpz_cmp(ranges.items[ranges.count - 1].low, literal.value) == 0) {
      ADA_PUSH(type->aliases, literal);
      continue;
    }
    type->literals.items[ranges.count] = literal;
    ADA_PUSH(ranges, (ada_range){literal.value, literal.value});
  }
  type->literals.count = ranges.count;
  return ada_choices_of(ranges);
}

static void freeze_scalar(ada_type *type) {
  type->scalar_count = 1;
  if (type->size > 1)
    type->traits |= ADA_HAS_WIDE_SCALAR;
  if (type->kind == ADA_POINTER)
    type->traits |= ADA_HAS_POINTER;
  else if (type->kind == ADA_FLOAT)
    type->traits |= ADA_HAS_FLOAT | (type->precision < 8 * type->size ? ADA_HAS_GAPS : 0);
  else if (type->kind == ADA_ENUM)
    type->values = freeze_literals(type);
  else
    type->values = ada_choices_of_width(type->precision, type->is_signed);
  if (type->kind == ADA_ENUM && ada_find_annotation(type->annotations, ADA_A_FLAGS))
    ada_freeze_flags(type);
  type->is_hardbool &= type->literals.count == 2;
  if (type->is_hardbool)
    type->traits |= ADA_HAS_DEFAULT;
  if (type->kind == ADA_ENUM || type->kind == ADA_BOOLEAN)
    type->traits |= ADA_HAS_INVALID_VALUES;
}

static uint64_t saturated(uint64_t count) {
  return count < INT32_MAX ? count : INT32_MAX;
}

static void freeze_array(ada_type *type) {
  const ada_type *element = type->element->type;
  type->traits |= ada_traits_of(type->element) | (type->is_flexible ? ADA_HAS_FLEXIBLE_ARRAY : 0);
  if (element->tail)
    type->traits |= ADA_HAS_OPEN_END;
  type->scalar_count = saturated(saturated(type->length) * element->scalar_count);
  type->depth = element->depth + 1;
}

static bool has_malformed(ada_annotations annotations) {
  ADA_EACH (i, annotations)
    if (annotations.items[i]->is_malformed)
      return true;
  return false;
}

/* What must be known before the components are: which members hold annotations, and errors. */
static void survey_members(ada_type *type) {
  const unsigned passed_up =
      ADA_HAS_ENCLOSED_ANNOTATION | ADA_HAS_CLAUSE | ADA_HAS_REVERSED_SCALAR | ADA_HAS_ERROR;
  ADA_EACH (i, type->members) {
    const ada_member *member = type->members.items[i];
    const ada_constraint *constraint = ada_constraint_of(member->subtype);
    type->traits |= ada_traits_of(member->subtype) & passed_up;
    if (member->subtype->type->depth >= type->depth)
      type->depth = member->subtype->type->depth + 1;
    if (has_malformed(member->annotations))
      type->traits |= ADA_HAS_ERROR;
    if (ada_member_annotation(member, ADA_A_CASE) ||
        ada_find_annotation(member->annotations, ADA_A_LENGTH) ||
        (constraint && constraint->is_per_object))
      type->traits |= ADA_HAS_ENCLOSED_ANNOTATION;
    if (ada_member_annotation(member, ADA_A_AT))
      type->traits |= ADA_HAS_CLAUSE;
    if (member->is_reversed)
      type->traits |= ADA_HAS_REVERSED_SCALAR;
  }
}

static void summarize_components(ada_type *type) {
  uint64_t bits = 0;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (field->role != ADA_OVERLAY && (field->member->is_volatile || field->member->is_atomic))
      type->traits |= ADA_HAS_SHARED;
    if ((ada_is_open_ended(field) && field != type->tail) ||
        (field->role == ADA_COMPONENT && field->type->tail))
      type->traits |= ADA_HAS_OPEN_END;
    if (field->role != ADA_COMPONENT)
      continue;
    const ada_member *member = field->member;
    type->traits |= ada_traits_of(member->subtype) | (member->is_bit_field ? ADA_HAS_GAPS : 0);
    if (ada_is_unconstrained_union(type, field))
      type->traits |= ADA_HAS_UNCONSTRAINED_UNION;
    type->scalar_count = saturated(type->scalar_count + field->type->scalar_count);
    bits += member->bit_size;
  }
  if (bits != 8 * type->size)
    type->traits |= ADA_HAS_GAPS;
  if (type->discriminants.count)
    type->traits |= ADA_HAS_DISCRIMINANTS | ADA_HAS_GAPS;
  if (type->is_unchecked)
    type->traits |= ADA_HAS_UNCHECKED_UNION;
  if (type->has_destructor || ada_find_annotation(type->annotations, ADA_A_CONTROLLED))
    type->traits |= ADA_HAS_CONTROLLED;
  if (type->is_annotated)
    type->traits &= ~(unsigned)(ADA_HAS_ENCLOSED_ANNOTATION | ADA_HAS_CLAUSE);
}

static bool freeze_record(ada_type *type) {
  if (!ada_declare_discriminants(type) || !ada_attach_computations(type) ||
      !ada_collect_overrides(type) || !ada_build_components(type) || !ada_attach_lengths(type) ||
      !ada_attach_pointers(type) || !ada_attach_defaults(type))
    return false;
  summarize_components(type);
  if (!type->is_annotated)
    return true;
  return (!type->is_unchecked || ada_check_unchecked_union(type)) &&
         ada_check_per_object_constraints(type) && ada_check_derivation(type) &&
         ada_check_component_clauses(type);
}

static bool freeze(ada_type *type) {
  if (type->kind <= ADA_POINTER)
    freeze_scalar(type);
  else if (type->kind == ADA_ARRAY)
    freeze_array(type);
  else if (ada_is_record(type))
    survey_members(type);
  else
    type->traits |= ADA_HAS_FOREIGN | (type->has_destructor ? ADA_HAS_CONTROLLED : 0);
  if (type->traits & ADA_HAS_ERROR || has_malformed(type->annotations) ||
      has_malformed(type->path_annotations))
    return false;
  if (type->depth > ADA_MAX_DEPTH) {
    ada_report_too_deep(type->location);
    return false;
  }
  return (!ada_is_record(type) || freeze_record(type)) &&
         ada_check_size_clauses(type->annotations, type->spelling, type->size, type->alignment);
}

void ada_freeze(ada_type *type) {
  if (freeze(type))
    return;
  type->traits |= ADA_HAS_ERROR;
  ada_claim_all(type);
}
