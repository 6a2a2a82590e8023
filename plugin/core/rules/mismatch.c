#include "core/rules/mismatch.h"

#include "core/model/choice_names.h"
#include "core/model/image.h"
#include "core/base/warnings.h"

static void note_constraint(const ada_source *source) {
  ada_note(source->location, "constrained here");
}

static bool check_discriminant(const ada_name *target, ada_value value, ada_location location) {
  if (!value || !target->field || target->field->role != ADA_STORED_DISCRIMINANT)
    return false;
  const ada_discriminant *discriminant = target->field->discriminant;
  const ada_source *source = &ada_discriminants_of(target->object)[discriminant->index];
  if (!source->value || mpz_cmp(source->value, value) == 0 ||
      target->object->subtype->type->is_suppressed)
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
    if (!guard.source || !guard.source->value || guard.object->subtype->type->is_suppressed ||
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
  for (size_t i = 0; given && !type->is_suppressed && i < type->discriminants.count; i++) {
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

static bool report_zero(const ada_source *source, ada_location location) {
  if (!source->value || !mpz_sgn(source->value))
    return false;
  const ada_type *type = source->discriminant->subtype->type;
  ada_warn(location, ADA_WARN_WRONG_VARIANT, "`%s` is left as `%s` but is constrained to `%s`",
           source->discriminant->name, ada_image(type, ada_value_of(0)),
           ada_image(type, source->value));
  note_constraint(source);
  return true;
}

bool ada_check_left_zero(const ada_name *object, ada_location location) {
  const ada_type *type = object->subtype->type;
  for (size_t i = 0; ada_is_checked(type) && !type->is_suppressed && i < type->discriminants.count;
       i++)
    if (report_zero(&ada_discriminants_of(object)[i], location))
      return true;
  return false;
}

static bool is_inside(const ada_name *name, const ada_name *object) {
  while (name && name != object)
    name = name->prefix;
  return name != NULL;
}

/* The associations of one object stand together. Returns null if none gives SOURCE. */
static const ada_association *find_tag(ada_associations all, size_t near,
                                       const ada_source *source) {
  while (near && is_inside(all.items[near - 1].name, source->object))
    near--;
  for (; near < all.count && is_inside(all.items[near].name, source->object); near++) {
    const ada_name *name = all.items[near].name;
    if (name->object == source->object && name->field->discriminant == source->discriminant)
      return &all.items[near];
  }
  return NULL;
}

/* The outermost element of an array that NAME lies in, or null. */
static const ada_name *element_of(const ada_name *name) {
  const ada_name *element = NULL;
  for (; name; name = name->prefix)
    element = name->index && name->prefix && !name->prefix->prefix ? name : element;
  return element;
}

static const char *element_image(const ada_name *name) {
  return element_of(name) ? ada_format(" in element %s", ada_value_image(element_of(name)->index))
                          : "";
}

/* 4.3.1: an aggregate names only the components that its discriminants select. */
static bool check_against_tag(ada_associations all, size_t index, ada_location location) {
  ada_association item = all.items[index];
  ada_guards guards = item.is_zero ? (ada_guards){0} : ada_guards_of(item.name);
  ADA_EACH (i, guards) {
    const ada_source *source = guards.items[i].source;
    if (!source || source->kind != ADA_STORED || source->discriminant->computation ||
        source->object->subtype->type->is_suppressed)
      continue;
    const ada_association *tag = find_tag(all, index, source);
    if (!tag && report_zero(source, location))
      return true;
    if (!tag || !tag->value || ada_choices_contain(guards.items[i].variant->choices, tag->value))
      continue;
    ada_warn(location, ADA_WARN_DEAD_WRITE, "`%s` is written%s, but `%s` is `%s`",
             ada_member_path(item.name), element_image(item.name), source->discriminant->name,
             ada_image(ada_type_with_names(guards.items[i].variant->part), tag->value));
    return true;
  }
  return false;
}

/* Each entry of a table has its own warning, but only one. */
bool ada_check_initializer(ada_associations associations, ada_location location) {
  const ada_name *faulty = NULL;
  ADA_EACH (i, associations) {
    ada_association item = associations.items[i];
    if (faulty && element_of(item.name) == faulty)
      continue;
    if (item.is_in_aggregate && element_of(item.name) &&
        check_against_tag(associations, i, location)) {
      faulty = element_of(item.name);
      continue;
    }
    if (check_write(item.name, item.value, location) ||
        (item.is_in_aggregate && !element_of(item.name) &&
         check_against_tag(associations, i, location)) ||
        (item.object &&
         ada_check_assignment(ada_nominal_constraint(item.name), item.object, location)))
      return true;
  }
  return faulty != NULL;
}

bool ada_check_bytewise(const ada_type *type, uint64_t size, ada_location location) {
  if (!type->size || size < type->size || type->traits & ADA_HAS_ERROR || type->is_suppressed)
    return false;
  ada_warn(location, ADA_WARN_BYTEWISE, "`memcmp` compares the padding and dead bytes of `%s`",
           type->spelling);
  bool has_equality =
      type->traits & ADA_HAS_EQUAL_OVERRIDE ||
      !(ada_needs_constraint(type) ||
        type->traits & (ADA_HAS_UNCONSTRAINED_UNION | ADA_HAS_FOREIGN | ADA_HAS_FLEXIBLE_ARRAY));
  ada_note(
      location, "%s",
      has_equality
          ? "use `ada_equal`"
          : "compare the live members, or clear both objects with `memset` before filling them");
  return true;
}
