#include "core/operations/operation.h"

#include "core/operations/operand_rules.h"
#include "core/operations/stream_rule.h"
#include "core/operations/targets.h"
#include "core/rules/derivation.h"
#include "core/model/image.h"
#include "core/rules/mismatch.h"
#include "core/operations/routines.h"
#include "core/base/warnings.h"

static const ada_type *type_of(const ada_name *name) {
  return name->subtype->type;
}

ada_expr *ada_source_value(const ada_source *source, const ada_discriminant *discriminant) {
  ada_mode mode = ada_mode_of(discriminant->subtype->type);
  if (source->value && source->kind != ADA_STORED)
    return ada_constant(mode, source->value);
  if (source->kind == ADA_DYNAMIC)
    return ada_from_host(ADA_OP_HOST, mode, source->handle);
  ada_expr *stored =
      ada_from_host(ADA_OP_STORED, ada_raw_mode_of(source->discriminant), source->object->handle);
  stored->discriminant = source->discriminant;
  return stored;
}

static ada_exprs values_of(const ada_source *sources, const ada_type *type) {
  ada_exprs values = {0};
  type = ada_innermost(type);
  for (size_t i = 0; sources && i < type->discriminants.count; i++)
    ADA_PUSH(values, ada_source_value(&sources[i], type->discriminants.items[i]));
  return values;
}

static ada_exprs constraint_of(const ada_subtype *subtype) {
  return values_of(ada_sources_of_constraint(ada_constraint_of(subtype)), subtype->type);
}

static ada_exprs discriminants_of(const ada_name *name) {
  return values_of(ada_discriminants_of(name), type_of(name));
}

static ada_slot slot_of(const ada_name *name) {
  ada_slot slot =
      ada_slot_at(name->subtype, ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), name->handle));
  slot.constraint = values_of(ada_nominal_constraint(name), type_of(name));
  slot.is_misaligned = name->is_misaligned;
  slot.is_reversed = name->is_reversed;
  slot.is_volatile = name->is_volatile;
  slot.is_atomic = name->is_atomic;
  slot.is_whole = name->is_element;
  return slot;
}

/* Exceptions */

static void raise_program_error(ada_site *site, int paragraph, const char *why, ada_location where,
                                const char *advice) {
  ada_raise(&site->code.body, ADA_UNCHECKED_UNION_RESTRICTION, site->location);
  if (!site->may_warn)
    return;
  ada_warn(site->location, ADA_WARN_PROGRAM_ERROR, "`%s` will raise Program_Error",
           site->operation);
  ada_note(where ? where : site->location, "%s [B.3.3(%d)]", why, paragraph);
  ada_note(site->location, "%s", advice);
}

static void raise_not_inferable(ada_site *site, int paragraph, const ada_name *operand,
                                const char *role) {
  const char *name = operand->spelling ? ada_format(" `%s`", operand->spelling) : "";
  raise_program_error(site, paragraph,
                      ada_format("the %s%s lacks inferable discriminants", role, name),
                      operand->declared_at,
                      type_of(operand)->is_annotated || type_of(operand)->kind == ADA_ARRAY
                          ? "give it a constrained subtype, or use `ada_qualify` or `ada_view`"
                          : "a union without `ADA_UNCHECKED_UNION` cannot be constrained");
}

static void raise_unless(ada_site *site, ada_expr *condition, ada_reason reason) {
  if (!ada_is_truth(condition, true))
    ada_raise(ada_if_rarely(&site->code.body, ada_unary(ADA_OP_NOT, condition)), reason,
              site->location);
}

static bool has_followed(const ada_type *type) {
  return type->traits & ADA_HAS_FOLLOWED_POINTER;
}

/* For an operation that returns no status. Yields whether STATUS is zero. */
static ada_expr *raise_if_too_deep(ada_site *site, const ada_type *type, ada_expr *status) {
  status = ada_let(&site->code, &site->code.body, status);
  if (ada_reaches_recursion(type))
    raise_unless(site, ada_binary(ADA_OP_UNEQUAL, status, ada_status(ADA_STATUS_STORAGE_ERROR)),
                 ADA_NO_STORAGE);
  return ada_unary(ADA_OP_NOT, ada_is_nonzero(status));
}

static void raise_if_unknown(ada_site *site, ada_slot slot, ada_override_kind operation,
                             bool follows) {
  raise_unless(site, ada_plan_described(&site->code, slot, operation, follows),
               ADA_UNKNOWN_VARIANT);
}

static void warn_constraint_error(const ada_site *site, ada_location where, const char *why) {
  if (!site->may_warn)
    return;
  ada_warn(site->location, ADA_WARN_CONSTRAINT_ERROR, "`%s` will raise Constraint_Error",
           site->operation);
  ada_note(where, "%s", why);
}

static void warn_if_unsatisfied(const ada_site *site, const ada_name *operand, ada_exprs wanted) {
  const ada_source *given = ada_discriminants_of(operand);
  ADA_EACH (i, wanted) {
    if (!given[i].value || !ada_is_constant(wanted.items[i]) ||
        mpz_cmp(given[i].value, wanted.items[i]->value) == 0)
      continue;
    const ada_type *type = given[i].discriminant->subtype->type;
    warn_constraint_error(site, given[i].location,
                          ada_format("`%s` is constrained to `%s` here, not `%s`",
                                     given[i].discriminant->name, ada_image(type, given[i].value),
                                     ada_image(type, wanted.items[i]->value)));
    return;
  }
}

/* The discriminant check of 4.6 and 4.7. B.3.3(16-19) suppresses it for an unchecked operand. */
static void check_discriminants(ada_site *site, const ada_name *operand, ada_exprs wanted,
                                const ada_subtype *subtype) {
  if (ada_is_self_describing(type_of(operand))) {
    warn_if_unsatisfied(site, operand, wanted);
    raise_unless(site, ada_discriminants_agree(discriminants_of(operand), wanted),
                 ADA_DISCRIMINANT_CHECK);
  } else if (subtype && site->may_warn) {
    ada_check_assignment(ada_sources_of_constraint(ada_constraint_of(subtype)), operand,
                         site->location);
  }
}

/* Equality */

/* B.3.3(24) */
static bool raise_for_subcomponent(ada_site *site, const ada_type *type) {
  if (!(type->traits & ADA_HAS_UNCONSTRAINED_UNION))
    return false;
  const ada_member *member = NULL;
  const char *path = ada_find_trait(type, ADA_HAS_UNCONSTRAINED_UNION, &member);
  const ada_type *holder = ada_innermost(member ? member->subtype->type : type);
  ADA_EACH (i, holder->fields) {
    const ada_field *field = holder->fields.items[i];
    if (field->role != ADA_COMPONENT || !ada_is_unconstrained_union(holder, field))
      continue;
    raise_program_error(site, 24,
                        ada_format("subcomponent `%s%s%s` is an unconstrained unchecked union",
                                   path ? path : "", path ? "." : "", ada_field_name(field)),
                        field->member->location,
                        "constrain it with `ADA_CONSTRAINT`, make it a variant part with "
                        "`ADA_CASE`, or override `equal` of the enclosing type");
    break;
  }
  return true;
}

/* What a followed pointer designates counts as a subcomponent. */
static bool raise_for_parts(ada_site *site, const ada_type *type, ada_override_kind operation) {
  if (raise_for_subcomponent(site, type))
    return true;
  ada_targets all = ada_targets_of(type, operation);
  ADA_EACH (i, all.follows) {
    const ada_follow *follow = all.follows.items[i];
    const ada_subtype *target = ada_target_of(follow);
    const ada_type *inner = ada_innermost(target->type);
    if (ada_override_owner(inner, operation))
      continue;
    if (ada_needs_constraint(inner) && !ada_constraint_of(target)) {
      raise_program_error(site, 24,
                          ada_format("`%s` designates an unconstrained unchecked union",
                                     ada_field_name(follow->field)),
                          follow->location,
                          "constrain it with `ADA_CONSTRAINT`, or override `equal`");
      return true;
    }
    if (raise_for_subcomponent(site, inner))
      return true;
  }
  return false;
}

/* B.3.3(23), or B.3.3(24) for the elements of an array. */
static bool raise_for_operands(ada_site *site, int paragraph, const ada_name *left,
                               const ada_name *right) {
  if (!ada_needs_constraint(ada_innermost(type_of(left))))
    return false;
  if (!ada_nominal_constraint(left))
    raise_not_inferable(site, paragraph, left, left == right ? "operand" : "left operand");
  else if (!ada_nominal_constraint(right))
    raise_not_inferable(site, paragraph, right, "right operand");
  else
    return false;
  return true;
}

bool ada_do_equal(ada_site *site, const ada_name *left, const ada_name *right) {
  const ada_type *type = type_of(left);
  const ada_type *owner = ada_override_owner(type, ADA_EQUAL);
  if (!ada_check_type(site, right, left->subtype) ||
      (owner != type && !(owner ? ada_check_traversable : ada_check_targets)(site, left->subtype)))
    return false;
  ada_pair pair = {slot_of(left), slot_of(right)};
  if (pair.self.is_reversed != pair.twin.is_reversed) {
    ada_error(site->location, "usage", "operands of `ada_equal` differ in scalar storage order");
    return false;
  }
  site->result = ada_truth(false);
  if (owner) {
    if (!ada_is_checked(owner) || !raise_for_operands(site, 26, left, right))
      site->result = ada_plan_user_equal(&site->code, &site->code.body, pair);
    return true;
  }
  if (raise_for_operands(site, type->kind == ADA_ARRAY ? 24 : 23, left, right) ||
      raise_for_parts(site, type, ADA_EQUAL))
    return true;
  raise_if_unknown(site, pair.self, ADA_EQUAL, true);
  raise_if_unknown(site, pair.twin, ADA_EQUAL, true);
  ada_expr *agree = ada_needs_constraint(ada_innermost(type))
                        ? ada_discriminants_agree(pair.self.constraint, pair.twin.constraint)
                        : ada_truth(true);
  if (ada_is_dynamic(pair.self.constraint))
    pair.self.constraint = pair.twin.constraint;
  if (!has_followed(type)) {
    site->result = ada_binary(ADA_OP_AND_THEN, agree, ada_plan_equal(&site->code, pair));
    return true;
  }
  ada_expr *status = ada_new_variable(&site->code, ada_int_mode());
  ada_assign(&site->code.body, status, ada_status(ADA_STATUS_CONSTRAINT_ERROR));
  ada_assign(ada_if(&site->code.body, agree), status, ada_plan_equal_deeply(&site->code, pair));
  site->result = raise_if_too_deep(site, type, status);
  return true;
}

/* It needs what equality needs, and raises where that does. */
bool ada_do_hash(ada_site *site, const ada_name *operand) {
  const ada_type *type = type_of(operand);
  const ada_type *owner = ada_override_owner(type, ADA_HASH);
  if (owner == type ? !ada_check_complete(site, operand->subtype)
                    : !(owner ? ada_check_traversable : ada_check_targets)(site, operand->subtype))
    return false;
  const ada_type *unhashable = ada_find_unhashable(type);
  ada_targets all = ada_targets_of(type, ADA_HASH);
  for (size_t i = 0; !unhashable && i < all.follows.count; i++)
    unhashable = ada_find_unhashable(ada_target_of(all.follows.items[i])->type);
  if (unhashable) {
    ada_error(site->location, "13.3", "`%s` overrides `equal`, so it must override `hash` too",
              unhashable->spelling);
    ada_note(unhashable->location, "declared here");
    return false;
  }
  site->result = ada_truth(false);
  bool raises =
      owner ? ada_is_checked(owner) && raise_for_operands(site, 26, operand, operand)
            : raise_for_operands(site, type->kind == ADA_ARRAY ? 24 : 23, operand, operand) ||
                  raise_for_parts(site, type, ADA_HASH);
  if (raises)
    return true;
  raise_if_unknown(site, slot_of(operand), ADA_HASH, true);
  if (has_followed(type) && !owner)
    raise_if_too_deep(
        site, type,
        ada_plan_hash_deeply(&site->code, &site->code.body, slot_of(operand), &site->result));
  else
    site->result = ada_plan_hash(&site->code, &site->code.body, slot_of(operand));
  return true;
}

/* Membership, qualification and views */

static ada_expr *is_in_subtype(const ada_name *scalar, const ada_subtype *subtype) {
  return ada_is_valid(ada_load(slot_of(scalar)), subtype, ada_values_of(subtype));
}

bool ada_do_in(ada_site *site, const ada_name *operand, const ada_subtype *subtype) {
  if (ada_is_discrete(type_of(operand)) && ada_is_discrete(subtype->type)) {
    site->result = is_in_subtype(operand, subtype);
    return !ada_is_erroneous(subtype);
  }
  if (!ada_check_type(site, operand, subtype) ||
      (subtype->type->kind == ADA_ARRAY && !ada_check_discriminated(site, subtype)))
    return false;
  ada_exprs wanted = constraint_of(subtype);
  ada_exprs given = discriminants_of(operand);
  if (wanted.count && !given.count)
    raise_not_inferable(site, 25, operand, "operand"); /* B.3.3(25) */
  site->result = ada_discriminants_agree(given, wanted);
  return true;
}

bool ada_do_qualify(ada_site *site, const ada_subtype *subtype, const ada_name *operand) {
  if (ada_is_discrete(type_of(operand)) && ada_is_discrete(subtype->type)) {
    raise_unless(site, is_in_subtype(operand, subtype), ADA_RANGE_CHECK);
    site->result = ada_load(slot_of(operand));
    return !ada_is_erroneous(subtype);
  }
  if (!ada_check_discriminated(site, subtype) || !ada_check_type(site, operand, subtype))
    return false;
  site->constraint = constraint_of(subtype);
  check_discriminants(site, operand, site->constraint, subtype);
  return true;
}

static ada_expr *view_value(ada_site *site, ada_integer_operand operand,
                            const ada_discriminant *discriminant) {
  ada_mode mode = ada_mode_of(operand.type);
  ada_expr *value = operand.value ? ada_constant(mode, operand.value)
                                  : ada_from_host(ADA_OP_HOST, mode, operand.handle);
  ada_expr *is_valid = ada_is_member(value, discriminant->values);
  raise_unless(site, is_valid, ADA_RANGE_CHECK);
  mode = ada_mode_of(discriminant->subtype->type);
  if (!operand.value || ada_is_truth(is_valid, true))
    return ada_cast(mode, value);
  warn_constraint_error(site, discriminant->location,
                        ada_format("`%s` is not a value of discriminant `%s`",
                                   ada_value_image(operand.value), discriminant->name));
  return ada_constant(mode, discriminant->values.items[0].low);
}

bool ada_do_view(ada_site *site, const ada_name *operand, ada_integer_operands values) {
  const ada_type *type = type_of(operand);
  if (!ada_check_discriminated(site, operand->subtype))
    return false;
  if (values.count != type->discriminants.count) {
    ada_error(site->location, "3.7.1", "`ada_view` needs %zu value%s for `%s`, not %zu",
              type->discriminants.count, type->discriminants.count == 1 ? "" : "s", type->spelling,
              values.count);
    return false;
  }
  ADA_EACH (i, values) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    if (!ada_is_discrete(values.items[i].type)) {
      ada_error(site->location, "3.7.1", "the value for discriminant `%s` has type `%s`",
                discriminant->name, values.items[i].type->spelling);
      return false;
    }
    ADA_PUSH(site->constraint, view_value(site, values.items[i], discriminant));
  }
  check_discriminants(site, operand, site->constraint, NULL);
  return true;
}

void ada_do_constrain(ada_site *site, const ada_discriminant *discriminant,
                      ada_integer_operand value) {
  view_value(site, value, discriminant);
}

/* AI22-0067: a delta aggregate has the nominal subtype of its base. */
bool ada_do_delta_base(ada_site *site, const ada_name *base) {
  if (!ada_check_complete(site, base->subtype))
    return false;
  if (!ada_is_record(type_of(base))) {
    ada_error(site->location, "4.3.4",
              "the base of `ada_delta` must be a struct or union, not `%s`",
              type_of(base)->spelling);
    return false;
  }
  site->constraint = slot_of(base).constraint;
  return ada_check_copyable(site, type_of(base));
}

bool ada_do_delta_component(ada_site *site, const ada_name *component) {
  if (!component) {
    ada_error(site->location, "4.3.4", "`ada_delta` needs a member of its base that is not atomic");
    return false;
  }
  if (component->field && component->field->role == ADA_STORED_DISCRIMINANT) {
    ada_error(site->location, "4.3.4", "`ada_delta` cannot change discriminant `%s`",
              component->field->discriminant->name);
    return false;
  }
  ada_guards guards = ada_guards_of(component);
  ADA_EACH (i, guards) {
    ada_guard guard = guards.items[i];
    if (ada_is_self_describing(type_of(guard.object)))
      raise_unless(site,
                   ada_is_member(ada_source_value(guard.source, guard.variant->part->discriminant),
                                 guard.variant->choices),
                   ADA_DISCRIMINANT_CHECK);
  }
  return true;
}

/* Conversion */

static bool are_convertible(const ada_site *site, const ada_name *result, const ada_name *operand) {
  if (!ada_check_traversable(site, result->subtype) ||
      !ada_check_traversable(site, operand->subtype) || !ada_check_copyable(site, type_of(result)))
    return false;
  if (type_of(result)->is_annotated &&
      ada_root_type(type_of(result)) == ada_root_type(type_of(operand)))
    return true;
  ada_error(site->location, "4.6",
            "cannot convert `%s` to `%s`: they have no common ancestor with "
            "discriminants",
            ada_spelling_of(operand->subtype), ada_spelling_of(result->subtype));
  return false;
}

bool ada_do_convert(ada_site *site, const ada_name *result, const ada_name *operand) {
  if (!are_convertible(site, result, operand))
    return false;
  ada_slot to = slot_of(result);
  ada_slot from = slot_of(operand);
  check_discriminants(site, operand, to.constraint, result->subtype);
  if (to.constraint.count)
    from.constraint = to.constraint;
  if (ada_lacks_discriminants_for(from, type_of(result))) {
    raise_not_inferable(site, 26, operand, "operand"); /* B.3.3(26) */
    return true;
  }
  const ada_variant_part *part =
      ada_find_unconvertible(type_of(result), type_of(operand), from.constraint.count);
  if (part) {
    ada_error(site->location, "4.6",
              "cannot change the representation of a variant part without inferable discriminants");
    ada_note(part->location, "this variant part is laid out differently in `%s` and `%s`",
             type_of(operand)->spelling, type_of(result)->spelling);
    return false;
  }
  raise_if_unknown(site, from, ADA_OVERRIDE_COUNT, false);
  ada_expr *status = ada_plan_convert(&site->code, to, from);
  if (site->code.flags & ADA_ROUTINE_MAY_RAISE)
    raise_unless(site, ada_unary(ADA_OP_NOT, ada_is_nonzero(status)), ADA_RANGE_CHECK);
  else
    ada_perform(&site->code.body, status);
  return true;
}

/* Attributes */

const ada_discriminant *ada_do_discriminant(ada_site *site, const ada_name *operand,
                                            const char *name) {
  const ada_type *type = type_of(operand);
  if (!ada_check_discriminated(site, operand->subtype))
    return NULL;
  const ada_discriminant *discriminant = ada_find_discriminant(type, name);
  if (!discriminant) {
    ada_error(site->location, "3.7", "`%s` is not a discriminant of `%s`%s", name, type->spelling,
              ada_suggest_discriminant(type, name));
    return NULL;
  }
  if (ada_needs_constraint(type)) {
    bool is_error = ada_error(site->location, "B.3.3(9)",
                              "discriminant `%s` of an unchecked union cannot be read", name);
    ada_note(discriminant->location, "`%s` does not store it", type->spelling);
    if (is_error)
      return NULL;
  }
  ada_exprs values = discriminants_of(operand);
  if (!values.count)
    raise_not_inferable(site, 9, operand, "operand");
  site->result = values.count ? values.items[discriminant->index] : ada_truth(false);
  return discriminant;
}

bool ada_do_valid(ada_site *site, const ada_name *operand) {
  const ada_type *type = type_of(operand);
  if (!ada_check_targets(site, operand->subtype))
    return false;
  site->result =
      has_followed(type)
          ? raise_if_too_deep(site, type, ada_plan_valid_deeply(&site->code, slot_of(operand)))
          : ada_plan_valid(&site->code, slot_of(operand));
  return true;
}

bool ada_do_copy(ada_site *site, const ada_name *target, const ada_name *operand) {
  if (!ada_check_type(site, operand, target->subtype) ||
      !ada_check_targets(site, target->subtype) || !ada_check_copyable(site, type_of(target)))
    return false;
  ada_slot to = slot_of(target);
  ada_slot from = slot_of(operand);
  if (to.is_reversed != from.is_reversed) {
    ada_error(site->location, "usage", "operands of `ada_copy` differ in scalar storage order");
    return false;
  }
  if (to.constraint.count && ada_is_record(type_of(target)))
    check_discriminants(site, operand, to.constraint, NULL);
  raise_if_unknown(site, from, ADA_OVERRIDE_COUNT, true);
  site->result = ada_plan_copy(&site->code, to, from);
  return true;
}

bool ada_do_free(ada_site *site, const ada_name *operand) {
  if (!ada_check_targets(site, operand->subtype))
    return false;
  raise_if_too_deep(site, type_of(operand),
                    ada_plan_free(&site->code, &site->code.body, slot_of(operand)));
  site->result = ada_status(ADA_STATUS_OK);
  return true;
}

static bool has_default_value(const ada_site *site, const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  const char *why = NULL;
  if (type->kind == ADA_ARRAY && !type->is_complex)
    why = "is an array, which C cannot return";
  else if (type->is_computed)
    why = "computes its discriminants, so nothing can set them";
  else if (type->is_annotated && !type->has_defaults && !subtype->constraint)
    why = "has neither a constraint nor defaults for its discriminants";
  ADA_EACH (i, type->list.components) {
    const ada_field *field = type->list.components.items[i];
    if (why || !field->length)
      continue;
    ada_value length = subtype->constraint
                           ? subtype->constraint->values.items[field->length->index].value
                           : field->length->default_value;
    if (length &&
        !ada_choices_contain(
            ada_choices_range(ada_value_of(0), ada_value_of_unsigned(field->type->length)), length))
      why = ada_format("has no room for %s elements of `%s`", ada_value_image(length), field->path);
  }
  if (why)
    ada_error(site->location, "3.3.1", "`%s` has no default value: it %s", ada_spelling_of(subtype),
              why);
  return !why;
}

bool ada_do_default(ada_site *site, const ada_name *result) {
  if (!ada_check_complete(site, result->subtype) || !has_default_value(site, result->subtype))
    return false;
  ada_plan_default(&site->code, &site->code.body, slot_of(result));
  return true;
}

bool ada_do_image(ada_site *site, ada_handle buffer, ada_handle size, const ada_name *operand) {
  if (!ada_check_targets(site, operand->subtype))
    return false;
  if (!ada_host.is_hosted && ada_reached_traits(type_of(operand)) & ADA_HAS_FLOAT) {
    ada_error(site->location, "usage",
              "`ada_image` needs a hosted C library for the floats of `%s`",
              type_of(operand)->spelling);
    return false;
  }
  ada_expr *status = ada_plan_image(
      &site->code, &site->code.body, ada_from_host(ADA_OP_HOST, ada_pointer_mode(), buffer),
      ada_from_host(ADA_OP_HOST, ada_size_mode(), size), slot_of(operand), &site->result);
  raise_if_too_deep(site, type_of(operand), status);
  return true;
}

static void warn_of_pointer(const ada_site *site, ada_override_kind attribute,
                            const ada_type *type) {
  ada_location declared_at = 0;
  const char *path = ada_find_streamed_pointer(attribute, type, &declared_at);
  ada_targets all = ada_targets_of(type, ada_is_writing(attribute) ? ADA_WRITE : ADA_READ);
  for (size_t i = 0; !path && i < all.follows.count; i++) {
    const ada_follow *follow = all.follows.items[i];
    declared_at = follow->location;
    const char *rest =
        follow->element
            ? NULL
            : ada_find_streamed_pointer(attribute, ada_target_of(follow)->type, &declared_at);
    if (rest)
      path = ada_format("%s%s%s", ada_field_name(follow->field), *rest ? "->" : "[]", rest);
  }
  if (!path || !site->may_warn)
    return;
  ada_warn(site->location, ADA_WARN_STREAM_POINTER, "`%s` moves the raw value of %s",
           site->operation, *path ? ada_format("pointer `%s`", path) : "a pointer");
  if (declared_at)
    ada_note(declared_at, "it means nothing to another process; `ADA_OVERRIDE` can stream what it "
                          "points to, as can `ADA_STRING`, `ADA_COUNT` or `ADA_OWNED`");
}

bool ada_do_stream(ada_site *site, ada_override_kind attribute, ada_handle stream,
                   const ada_name *operand) {
  const ada_type *type = type_of(operand);
  const ada_type *owner = ada_stream_rule_for(attribute, type).owner;
  if (owner == type ? !ada_check_complete(site, operand->subtype)
                    : !(owner ? ada_check_traversable : ada_check_targets)(site, operand->subtype))
    return false;
  if (type->kind == ADA_ARRAY && (attribute == ADA_OUTPUT || attribute == ADA_INPUT)) {
    ada_error(site->location, "13.13.2", "a C array has no bounds for `%s` to move; use `%s`",
              site->operation, attribute == ADA_OUTPUT ? "ada_write" : "ada_read");
    return false;
  }
  int paragraph;
  const ada_type *unchecked = ada_find_unstreamable(attribute, type, &paragraph);
  if (unchecked) {
    const char *why = paragraph == 28 ? "without default discriminants" : "with no function for it";
    raise_program_error(
        site, paragraph, ada_format("`%s` is an unchecked union %s", unchecked->spelling, why),
        unchecked->location, "stream a type from `ADA_DERIVE_CHECKED`, or use `ADA_OVERRIDE`");
    site->result = ada_status(ADA_STATUS_PROGRAM_ERROR);
    return true;
  }
  if (!owner)
    warn_of_pointer(site, attribute, type);
  if (attribute == ADA_WRITE || attribute == ADA_OUTPUT)
    raise_if_unknown(site, slot_of(operand), ADA_WRITE, !owner);
  ada_expr *call =
      ada_plan_stream(&site->code, &site->code.body, attribute,
                      ada_from_host(ADA_OP_HOST, ada_pointer_mode(), stream), slot_of(operand));
  site->result = ada_let(&site->code, &site->code.body, call);
  if (site->code.flags & ADA_ROUTINE_MAY_RAISE)
    raise_unless(site, ada_binary(ADA_OP_UNEQUAL, site->result, ada_status(ADA_STATUS_RAISE)),
                 ADA_UNCHECKED_UNION_RESTRICTION);
  return true;
}
