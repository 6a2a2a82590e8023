/* Arrays whose upper bound is a discriminant (3.7, 3.8). */
#include "core/rules/steps.h"

#include <inttypes.h>

static bool check_length(const ada_type *type, const ada_field *field, ada_location location) {
  const ada_discriminant *length = field->length;
  if (field->role != ADA_COMPONENT || field->type->kind != ADA_ARRAY || field->type->is_complex) {
    ada_error(location, "3.8", "`ADA_LENGTH` needs a component that is an array, not `%s`",
              ada_field_name(field));
    return false;
  }
  if (length->subtype->type->kind > ADA_CHARACTER) {
    ada_error(location, "3.8", "discriminant `%s` cannot be a length: its type is `%s`",
              length->name, ada_spelling_of(length->subtype));
    return false;
  }
  /* B.3.3(8) */
  if (type->is_unchecked &&
      ada_error(location, "B.3.3(8)",
                "the length of `%s` cannot depend on a discriminant of an unchecked union",
                ada_field_name(field)))
    return false;
  ada_value initial = length->default_value;
  if (!initial || field->variant ||
      (mpz_sgn(initial) >= 0 &&
       (ada_is_open_ended(field) ||
        mpz_cmp(initial, ada_value_of_unsigned(field->type->length)) <= 0)))
    return true;
  ada_error(location, "3.7",
            "the default of `%s`, %s, is no length of `%s`, which has %" PRIu64 " elements",
            length->name, ada_value_image(initial), ada_field_name(field), field->type->length);
  return false;
}

static bool attach_length(ada_type *type, ada_field *field) {
  ada_annotation *given = ada_find_annotation(field->member->annotations, ADA_A_LENGTH);
  const ada_field *inherited = ada_inherited_component(type, field);
  if (!given && !(inherited && inherited->length))
    return true;
  const char *name = given ? given->arguments.items[0].string : inherited->length->name;
  ada_location location = given && !type->is_laid_out_by_plugin ? given->location : type->location;
  if (given)
    given->is_claimed = true;
  field->length = ada_find_discriminant(type, name);
  if (!field->length) {
    ada_error(location, "3.8", "`%s` is not a discriminant of `%s`%s", name, type->spelling,
              ada_suggest_discriminant(type, name));
    return false;
  }
  type->traits |= ADA_HAS_LENGTH;
  if (ada_is_open_ended(field) && !field->variant && ada_is_checked(type) &&
      field == type->fields.items[type->fields.count - 1])
    type->tail = field;
  return check_length(type, field, location);
}

bool ada_attach_lengths(ada_type *type) {
  for (size_t i = 0; type->is_annotated && i < type->fields.count; i++)
    if (!attach_length(type, type->fields.items[i]))
      return false;
  return true;
}
