/* The default expressions of components (3.8). */
#include "core/rules/steps.h"

#include <string.h>

static bool is_byte(const ada_type *type) {
  return type->kind <= ADA_CHARACTER && type->size == 1;
}

static bool takes_string(const ada_type *type, const char *string) {
  if (type->kind == ADA_POINTER)
    return is_byte(ada_host.designated(type)->type);
  return type->kind == ADA_ARRAY && is_byte(type->element->type) && strlen(string) <= type->length;
}

static bool takes_integer(const ada_member *member, const ada_subtype *scalar, ada_value value) {
  if (!ada_is_discrete(scalar->type))
    return scalar->type->kind == ADA_FLOAT ||
           (scalar->type->kind == ADA_POINTER && !mpz_sgn(value));
  return ada_is_value_of(scalar, value) &&
         (!member->is_bit_field || ada_choices_contain(ada_capacity_of(member), value));
}

/* A number or a null pointer for an array is the default of each of its scalars. */
static bool takes(const ada_member *member, const ada_argument *given) {
  const ada_subtype *scalar = member->subtype;
  while (scalar->type->kind == ADA_ARRAY && !scalar->type->is_complex)
    scalar = scalar->type->element;
  switch (given->kind) {
  case ADA_ARG_STRING: return takes_string(member->subtype->type, given->string);
  case ADA_ARG_INTEGER: return takes_integer(member, scalar, given->value);
  case ADA_ARG_REAL: return scalar->type->kind == ADA_FLOAT;
  default: return scalar->type->kind == ADA_POINTER;
  }
}

/* A hardbool takes a number as C would, for its truth. */
static const ada_argument *as_stored(const ada_type *type, const ada_argument *given) {
  if (!type->is_hardbool || given->kind != ADA_ARG_INTEGER)
    return given;
  ada_argument *code = ADA_NEW(ada_argument);
  *code = *given;
  code->value = ada_hardbool_code(type, mpz_sgn(given->value) != 0);
  return code;
}

static bool attach_default(ada_type *type, ada_field *field) {
  const ada_annotation *given = ada_find_annotation(field->member->annotations, ADA_A_DEFAULT);
  const ada_field *inherited = ada_inherited_component(type, field);
  field->default_value = given       ? as_stored(ada_innermost(field->type), given->arguments.items)
                         : inherited ? inherited->default_value
                                     : NULL;
  if (!field->default_value)
    return true;
  type->traits |= ADA_HAS_DEFAULT;
  ada_location location = given ? given->location : field->member->location;
  if (field->role == ADA_STORED_DISCRIMINANT)
    ada_error(location, "3.8", "the default of discriminant `%s` belongs in `ADA_DISCRIMINANT`",
              field->discriminant->name);
  else if (field->role != ADA_COMPONENT || ada_is_record(ada_innermost(field->type)))
    ada_error(location, "3.8",
              "`%s` cannot have a default: only a scalar component can, or an array of scalars",
              ada_field_name(field));
  else if (!takes(field->member, field->default_value))
    ada_error(location, "3.8", "the default of `%s` is not a value of `%s`%s",
              ada_field_name(field), ada_spelling_of(field->member->subtype),
              field->member->is_bit_field ? " that its bits can hold" : "");
  else
    return true;
  return false;
}

bool ada_attach_defaults(ada_type *type) {
  ADA_EACH (i, type->fields)
    if (!attach_default(type, type->fields.items[i]))
      return false;
  return true;
}
