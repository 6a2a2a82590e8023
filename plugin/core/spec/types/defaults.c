#include "core/spec/types/defaults.h"

#include "core/spec/types/components.h"
#include "core/spec/types/constants.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/scalars.h"
#include "core/spec/types/types.h"

#include <string.h>

/* Like C's literal, the string is one static object. */
static const char *string_pointer(ada_context context, const ada_subtype *pointer,
                                  const char *string) {
  ada_spec *spec = context.spec;
  ada_context outside = {spec, .hint = context.hint};
  ada_key key = ADA_KEY("string", ADA_TEXT_PART(spec->package), ADA_TEXT_PART(string));
  if (!ada_declared(spec, key))
    ada_append(
        &spec->body, "   %s : aliased constant %s := %s;\n",
        ada_remember(spec, key, ada_helper_name(spec, ada_format("%s_Default", context.hint))),
        ada_from_standard(outside, "String"),
        ada_string_image(outside, string, strlen(string) + 1));
  const char *cast = ada_declare_cast(spec, ada_subtype_image(outside, pointer, true), &spec->body);
  return ada_format("%s (%s'Address)", ada_own(context, cast),
                    ada_own(context, ada_declared(spec, key)));
}

static const char *discrete_image(ada_context context, const ada_subtype *subtype,
                                  ada_value value) {
  bool has_other_literals =
      subtype->type->kind == ADA_BOOLEAN ? !subtype->range : ada_is_wide_character(subtype);
  return has_other_literals ? ada_format("%s'Val (%s)", ada_subtype_image(context, subtype, true),
                                         ada_value_image(value))
                            : ada_literal_image(context, subtype, value);
}

static const char *padded_string(ada_context context, const ada_subtype *element,
                                 const char *string) {
  ada_strings items = {0};
  for (; *string; string++) {
    ada_value byte = ada_value_wrap(ada_value_of(*string), 8, element->type->is_signed);
    ADA_PUSH(items, ada_literal_image(context, element, byte));
  }
  ADA_PUSH(items, ada_format("others => %s", ada_literal_image(context, element, ada_value_of(0))));
  return ada_format("(%s)", ada_filled("", items, ",", 9));
}

static const char *value_image(ada_context context, const ada_subtype *subtype,
                               const ada_argument *given) {
  const ada_type *type = subtype->type;
  bool is_string = given->kind == ADA_ARG_STRING;
  if (type->kind == ADA_ARRAY)
    return is_string ? padded_string(context, type->element, given->string)
                     : ada_format("(others => %s)", value_image(context, type->element, given));
  if (type->kind == ADA_POINTER)
    return is_string ? string_pointer(context, subtype, given->string)
                     : ada_null_image(context, type);
  if (type->kind != ADA_FLOAT)
    return discrete_image(context, subtype, given->value);
  const char *image = given->kind == ADA_ARG_REAL
                          ? given->image
                          : ada_format("%s.0", ada_value_image(given->value));
  context.spec->needs |= *image == '-' ? ADA_NEEDS_C | ADA_NEEDS_USE_C : 0;
  return image;
}

/* A second variant part is an unchecked union of its own. */
static bool is_nested_in_unchecked(const ada_type *type, const ada_variant *variant) {
  size_t depth = 0;
  for (; variant; variant = variant->part->field->variant) {
    const ada_variant *outer = variant->part->field->variant;
    depth++;
    if (variant->part != ada_main_part(type, outer ? &outer->list : &type->list))
      return depth > 1;
  }
  return type->is_unchecked && depth > 1;
}

/* GNAT 12 crashes on the store, and so would not compile the spec at all. */
static bool is_unstorable(const ada_type *type, const ada_field *field) {
  if (!field->member->is_bit_field || field->member->bit_size <= 8 ||
      !is_nested_in_unchecked(type, field->variant))
    return false;
  ADA_EACH (i, type->fields) {
    const ada_field *other = type->fields.items[i];
    if (other->member->is_bit_field && other->variant && other->variant != field->variant &&
        other->variant->part == field->variant->part)
      return true;
  }
  return false;
}

const char *ada_default_of(ada_context context, const ada_type *type, const ada_field *field) {
  if (!field->default_value || ada_why_bytes(context.spec, type, field))
    return "";
  if (is_unstorable(type, field)) {
    if (context.spec->is_final)
      ada_caution(field->member->location, "ada-spec",
                  "`%s` has no default in the Ada spec, as GNAT 12 crashes on it",
                  ada_field_name(field));
    return "";
  }
  const char *image = value_image(context, field->member->subtype, field->default_value);
  return ada_format(ada_is_wrapped(type, field) ? " := (value => %s)" : " := %s", image);
}
