#include "core/operations/check.h"

#include "core/operations/failure.h"
#include "core/operations/operation.h"

/* Each check takes its site's number and what a failure is given, and then values of its own. */
static ada_routine *new_check(ada_key key, ada_mode mode, bool takes_address) {
  ada_routine *routine = ada_new_routine(key, "check", ada_void_mode(), ADA_ROUTINE_INLINE);
  ada_new_parameter(routine, ada_unsigned_mode(sizeof(uint64_t)));
  ada_new_parameter(routine, takes_address ? ada_pointer_mode() : mode);
  return routine;
}

static void fail_if(ada_routine *routine, ada_expr *condition, ada_mode mode) {
  ada_expr **given = routine->parameters.items;
  ada_routine *failure = ada_failure_routine(mode, given[1]->mode.kind == ADA_MODE_POINTER);
  ada_perform(ada_if_rarely(&routine->body, condition),
              ADA_CALL(ada_void_mode(), ada_routine_address(failure), given[0], given[1]));
}

ada_expr *ada_is_dead(const ada_variant *variant, ada_expr *value) {
  return variant->is_others
             ? ada_is_member(value, ada_choices_subtract(variant->part->discriminant->values,
                                                         variant->choices))
             : ada_unary(ADA_OP_NOT, ada_is_member(value, variant->choices));
}

static ada_routine *variant_check(const ada_variant *variant, ada_mode mode, bool takes_address) {
  ada_key key = ADA_KEY("check", ADA_PART(variant), mode.kind, mode.bytes, takes_address);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine = new_check(key, mode, takes_address);
  ada_expr *value = takes_address ? ada_new_parameter(routine, mode) : routine->parameters.items[1];
  fail_if(routine, ada_is_dead(variant, value), mode);
  return routine;
}

/* If the failure loads the discriminant again, the test can compare it where it lies. */
static ada_expr *address_of(const ada_source *source) {
  if (source->kind != ADA_STORED || source->discriminant->computation)
    return NULL;
  const ada_member *storage = ada_storage_of(source->discriminant);
  if (storage->is_bit_field || storage->is_reversed || storage->is_volatile || storage->is_atomic)
    return NULL;
  return ada_advance(ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), source->object->handle),
                     source->discriminant->bit_offset / 8);
}

ada_expr *ada_plan_check(ada_guard guard, const ada_name *name, bool is_in_memory,
                         ada_location location) {
  const ada_variant_part *part = guard.variant->part;
  ada_expr *value = ada_source_value(guard.source, part->discriminant);
  ada_expr *address = is_in_memory ? address_of(guard.source) : NULL;
  ada_exprs arguments = ADA_LIST(ada_site_number(part->discriminant, guard.variant, value->mode,
                                                 ada_member_path(name), location));
  if (address)
    ADA_PUSH(arguments, address);
  ADA_PUSH(arguments, value);
  return ada_call_with(ada_void_mode(),
                       ada_routine_address(variant_check(guard.variant, value->mode, address)),
                       arguments);
}

static ada_expr *plan_agreement(const ada_discriminant *discriminant, ada_expr *value,
                                const ada_source *wanted, const char *subject,
                                ada_location location) {
  ada_expr *constraint = ada_source_value(wanted, discriminant);
  ada_key key = ADA_KEY("constraint", value->mode.kind, value->mode.bytes, constraint->mode.kind,
                        constraint->mode.bytes);
  ada_routine *routine = ada_find_routine(key);
  if (!routine) {
    routine = new_check(key, value->mode, false);
    ada_expr *own_constraint = ada_new_parameter(routine, constraint->mode);
    fail_if(routine, ada_binary(ADA_OP_UNEQUAL, routine->parameters.items[1], own_constraint),
            value->mode);
  }
  return ADA_CALL(ada_void_mode(), ada_routine_address(routine),
                  ada_site_number(discriminant, NULL, value->mode, subject, location), value,
                  constraint);
}

static const char *subject_of(const ada_name *target) {
  return target->spelling ? target->spelling : ada_spelling_of(target->subtype);
}

/* C fills an enclosing object in any order, so a per-object constraint may not be set yet. */
static bool is_usable(const ada_source *wanted, bool (*is_in_reach)(ada_handle)) {
  return wanted->kind == ADA_STATIC || (wanted->kind == ADA_DYNAMIC && is_in_reach(wanted->handle));
}

static const ada_source *checked_constraint_of(const ada_name *target) {
  const ada_type *type = target->subtype->type;
  return ada_is_self_describing(type) && !type->is_suppressed ? ada_nominal_constraint(target)
                                                              : NULL;
}

ada_exprs ada_plan_subtype_checks(const ada_name *target, const ada_name *value,
                                  bool (*is_in_reach)(ada_handle), ada_location location) {
  ada_exprs checks = {0};
  const ada_type *type = target->subtype->type;
  const ada_source *wanted = checked_constraint_of(target);
  if (!wanted || value->subtype->type != type)
    return checks;
  const ada_source *found = ada_discriminants_of(value);
  ADA_EACH (i, type->discriminants) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    bool is_known =
        wanted[i].value && found[i].value && mpz_cmp(wanted[i].value, found[i].value) == 0;
    if (!is_known && is_usable(&wanted[i], is_in_reach))
      ADA_PUSH(checks, plan_agreement(discriminant, ada_source_value(&found[i], discriminant),
                                      &wanted[i], subject_of(target), location));
  }
  return checks;
}

ada_expr *ada_plan_discriminant_check(const ada_name *target, ada_handle value,
                                      bool (*is_in_reach)(ada_handle), ada_location location) {
  if (!target->field || target->field->role != ADA_STORED_DISCRIMINANT)
    return NULL;
  const ada_discriminant *discriminant = target->field->discriminant;
  const ada_source *wanted = checked_constraint_of(target->object);
  if (!wanted || !is_usable(&wanted[discriminant->index], is_in_reach))
    return NULL;
  return plan_agreement(discriminant,
                        ada_from_host(ADA_OP_HOST, ada_raw_mode_of(discriminant), value),
                        &wanted[discriminant->index], subject_of(target->object), location);
}
