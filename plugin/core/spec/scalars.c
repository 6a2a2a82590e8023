#include "core/spec/scalars.h"

#include "core/model/image.h"
#include "core/spec/obstacles.h"

#include <inttypes.h>

enum { WIDEST_BYTES = 16 };

static const char *integer_mark(ada_context context, const ada_type *type, bool is_signed) {
  if (type->size == WIDEST_BYTES) {
    context.spec->needs |= ADA_NEEDS_INTERFACES;
    return is_signed ? "Interfaces.Integer_128" : "Interfaces.Unsigned_128";
  }
  const char *name = type->size == ada_host.int_bytes && !type->is_long ? "int"
                     : type->size == 2                                  ? "short"
                     : type->is_long                                    ? "long"
                                                                        : "long_long";
  if (type->size == 1)
    name = is_signed ? "signed_char" : "unsigned_char";
  else if (!is_signed)
    name = ada_same_string(name, "int") ? "unsigned" : ada_format("unsigned_%s", name);
  return ada_from_c(context, name);
}

/* Ada's characters are not negative, so a range that has such values is one of integers. */
static bool is_character(const ada_subtype *subtype) {
  return subtype->type->kind == ADA_CHARACTER &&
         (!subtype->range || !subtype->range->count || mpz_sgn(subtype->range->items[0].low) >= 0);
}

static const char *literal_name(ada_spec *spec, const ada_type *type, const ada_literal *literal) {
  return ada_name_for(spec->names, ada_format("literal %p %s", type->identity, literal->name),
                      literal->name, ADA_RANK_OTHER);
}

static const char *declare_enum(ada_context context, const ada_type *type) {
  ada_spec *spec = context.spec;
  const char *key = ada_format("enum %p", type->identity);
  if (ada_declared(spec, key))
    return ada_declared(spec, key);
  const char *name = ada_remember(spec, key, ada_type_name(context, type));
  ada_strings literals = {0};
  ada_strings codes = {0};
  ADA_EACH (i, type->literals) {
    ADA_PUSH(literals, literal_name(spec, type, &type->literals.items[i]));
    ADA_PUSH(codes, ada_format("%s => %s", literals.items[i],
                               ada_value_image(type->literals.items[i].value)));
  }
  ada_append(&spec->body, "   type %s is\n%s)\n     with Convention => C, Size => %" PRIu64 ";\n",
             name, ada_filled("     (", literals, ",", 6), 8 * type->size);
  ada_append(&spec->body, "   for %s use\n%s);\n", name, ada_filled("     (", codes, ",", 6));
  ADA_EACH (i, type->aliases) {
    const ada_literal *alias = &type->aliases.items[i];
    ada_append(&spec->body, "   %s : constant %s := %s;\n", literal_name(spec, type, alias), name,
               literal_name(spec, type, ada_find_literal(type, alias->value)));
  }
  ada_append(&spec->body, "\n");
  return name;
}

static const char *integer_image(ada_context context, const ada_type *type, ada_value value) {
  /* The minus is an operator, which must be visible. */
  if (mpz_sgn(value) < 0)
    context.spec->needs |= type->size == WIDEST_BYTES ? ADA_NEEDS_USE_INTERFACES : ADA_NEEDS_USE_C;
  return ada_value_image(value);
}

const char *ada_literal_image(ada_context context, const ada_subtype *subtype, ada_value value) {
  const ada_type *type = subtype->type;
  if (type->kind == ADA_ENUM)
    return ada_own(context, literal_name(context.spec, type, ada_find_literal(type, value)));
  if (type->kind == ADA_BOOLEAN)
    return ada_from_standard(context, mpz_sgn(value) ? "True" : "False");
  if (!is_character(subtype))
    return integer_image(context, type, value);
  int code = (int)ada_value_bits(ada_value_wrap(value, 8, false));
  const char *mark = ada_from_c(context, "char");
  return code >= ' ' && code <= '~' ? ada_format("'%c'", code)
                                    : ada_format("%s'Val (%d)", mark, code);
}

ada_strings ada_choice_list_image(ada_context context, const ada_subtype *subtype,
                                  ada_choices choices) {
  const ada_type *type = subtype->type;
  ada_strings images = {0};
  if (is_character(subtype))
    choices = ada_choices_shift(choices, ada_value_of(0), 8, false);
  ADA_EACH (i, choices) {
    ada_range range = choices.items[i];
    const ada_literal *last = ada_find_literal(type, range.high);
    for (const ada_literal *literal = ada_find_literal(type, range.low); literal && literal <= last;
         literal++)
      ADA_PUSH(images, ada_literal_image(context, subtype, literal->value));
    if (last)
      continue;
    const char *low = ada_literal_image(context, subtype, range.low);
    ADA_PUSH(images,
             mpz_cmp(range.low, range.high) == 0
                 ? low
                 : ada_format("%s .. %s", low, ada_literal_image(context, subtype, range.high)));
  }
  return images;
}

static const char *base_mark(ada_context context, const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  if (type->kind == ADA_ENUM)
    return ada_own(context, declare_enum(context, type));
  if (type->kind == ADA_BOOLEAN && subtype->range)
    return ada_from_standard(context, "Boolean");
  if (type->kind == ADA_FLOAT || type->kind == ADA_BOOLEAN)
    return ada_from_c(context, type->kind == ADA_FLOAT ? ada_float_name(type) : "C_bool");
  return is_character(subtype) ? ada_from_c(context, "char")
                               : integer_mark(context, type, type->is_signed);
}

static const char *with_range(ada_context context, const char *mark, const ada_subtype *subtype,
                              ada_choices values) {
  return ada_format("%s range %s .. %s", mark,
                    ada_literal_image(context, subtype, values.items[0].low),
                    ada_literal_image(context, subtype, values.items[values.count - 1].high));
}

const char *ada_scalar_mark(ada_context context, const ada_subtype *subtype) {
  const char *mark = base_mark(context, subtype);
  return subtype->range ? with_range(context, mark, subtype, *subtype->range) : mark;
}
