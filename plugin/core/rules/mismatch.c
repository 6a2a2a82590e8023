#include "core/rules/mismatch.h"

#include "core/model/image.h"

static void note_constraint(const ada_source *source) {
  ada_note(source->location, "constrained here");
}

static bool check_discriminant(const ada_name *target, ada_value value, ada_location location) {
  if (!value || !target->field || target->field->role != ADA_STORED_DISCRIMINANT)
    return false;
  const ada_discriminant *discriminant = target->field->discriminant;
  const ada_source *source = &ada_discriminants_of(target->object)[discriminant->index];
  if (!source->value || mpz_cmp(source->value, value) == 0)
    return false;
  const ada_type *type = discriminant->subtype->type;
  ada_warn(location, ADA_WARN_WRONG_VARIANT, "`%s` is set to `%s` but is constrained to `%s`",
           discriminant->name, ada_image(type, value), ada_image(type, source->value));
  note_constraint(source);
  return true;
}

/* VALUE is what is written, if it is a discrete constant. */
static bool check_write(const ada_name *target, ada_value value, ada_location location) {
  ada_guards guards = ada_guards_of(target);
  ADA_EACH (i, guards) {
    ada_guard guard = guards.items[i];
    if (!guard.source || !guard.source->value ||
        ada_choices_contain(guard.variant->choices, guard.source->value))
      continue;
    const ada_discriminant *discriminant = guard.variant->part->discriminant;
    ada_warn(location, ADA_WARN_WRONG_VARIANT, "`%s` is written, but `%s` is constrained to `%s`",
             ada_member_path(target), discriminant->name,
             ada_image(discriminant->subtype->type, guard.source->value));
    note_constraint(guard.source);
    return true;
  }
  return check_discriminant(target, value, location);
}

bool ada_check_assignment(const ada_source *target, const ada_name *value, ada_location location) {
  const ada_source *given = target ? ada_nominal_constraint(value) : NULL;
  const ada_type *type = ada_innermost(value->subtype->type);
  for (size_t i = 0; given && i < type->discriminants.count; i++) {
    if (!target[i].value || !given[i].value || mpz_cmp(target[i].value, given[i].value) == 0)
      continue;
    const ada_discriminant *discriminant = type->discriminants.items[i];
    ada_warn(location, ADA_WARN_WRONG_VARIANT,
             "a value whose `%s` is `%s` is used where it is constrained to `%s`",
             discriminant->name, ada_image(discriminant->subtype->type, given[i].value),
             ada_image(discriminant->subtype->type, target[i].value));
    note_constraint(&target[i]);
    return true;
  }
  return false;
}

bool ada_check_initializer(ada_associations associations, ada_location location) {
  ADA_EACH (i, associations) {
    ada_association item = associations.items[i];
    if (check_write(item.name, item.value, location) ||
        (item.object &&
         ada_check_assignment(ada_nominal_constraint(item.name), item.object, location)))
      return true;
  }
  return false;
}

bool ada_check_bytewise(const ada_type *type, uint64_t size, ada_location location) {
  if (!type->size || size < type->size || type->traits & ADA_HAS_ERROR)
    return false;
  ada_warn(location, ADA_WARN_BYTEWISE, "`memcmp` compares the padding and dead bytes of `%s`",
           type->spelling);
  ada_note(location, "use `ada_equal`");
  return true;
}
