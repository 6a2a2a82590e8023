#include "core/spec/types/scalars.h"

#include "core/base/options.h"
#include "core/model/image.h"
#include "core/spec/gnat/obstacles.h"

#include <inttypes.h>
#include <string.h>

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
bool ada_is_character(const ada_subtype *subtype) {
  return subtype->type->kind == ADA_CHARACTER &&
         (!subtype->range || !subtype->range->count || mpz_sgn(subtype->range->items[0].low) >= 0);
}

static const char *literal_name(ada_spec *spec, const ada_type *type, const ada_literal *literal) {
  return ada_ranked_name(spec,
                         ADA_KEY("literal", ADA_PART(type->identity), ADA_TEXT_PART(literal->name)),
                         literal->name, ADA_RANK_OTHER);
}

static bool mentions(const char *name, const char *word) {
  for (; name && *name; name++)
    if (ada_same_identifier(ada_format("%.*s", (int)strlen(word), name), word))
      return true;
  return false;
}

/* Most of its codes are single bits, and they are not just a count. */
static bool looks_like_flags(const ada_type *type) {
  size_t bits = 0;
  size_t others = 0;
  ADA_EACH (i, type->literals) {
    ada_value code = type->literals.items[i].value;
    bits += mpz_popcount(code) == 1;
    others += mpz_popcount(code) > 1;
  }
  return mentions(type->name, "flag") || mentions(type->name, "mask") ||
         (bits > 1 && bits > others && (type->values.count > 1 || bits == type->literals.count));
}

bool ada_is_enumeration(const ada_spec *spec, const ada_type *type) {
  if (type->kind != ADA_ENUM || type->is_flags)
    return false;
  if (!ada_binds_headers() && !ada_options.spec_open_enums)
    return true;
  const char *form = ada_declared(spec, ada_type_key("form", type));
  if (form)
    return *form;
  return ada_knows(spec, ADA_IS_GOVERNOR, type) ||
         (!ada_options.spec_open_enums && ada_knows(spec, ADA_IS_USED, type) &&
          !ada_knows(spec, ADA_NAMES_NUMBERS, type) && !ada_knows(spec, ADA_IS_COMBINED, type) &&
          !looks_like_flags(type));
}

ada_choices ada_values_in_ada(const ada_spec *spec, const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  return type->kind == ADA_ENUM && !subtype->range && !ada_is_enumeration(spec, type)
             ? ada_choices_of_width(8 * type->size, type->is_signed)
             : ada_values_of(subtype);
}

static void put_number(ada_spec *spec, const ada_type *type, const ada_literal *literal) {
  const char *name = literal_name(spec, type, literal);
  ada_append(&spec->body, "   %s : constant := %s;%s\n", name, ada_value_image(literal->value),
             type->name ? ada_remark_on_name(name, literal->name)
                        : ada_remark_on(spec, name, literal->name, type->location));
}

static void put_numbers(ada_spec *spec, const ada_type *type) {
  ADA_EACH (i, type->literals)
    put_number(spec, type, &type->literals.items[i]);
  ADA_EACH (i, type->aliases)
    put_number(spec, type, &type->aliases.items[i]);
}

static void put_enumeration(ada_spec *spec, const ada_type *type, const char *name) {
  ada_strings literals = {0};
  ada_strings codes = {0};
  ada_text remarks = {0};
  ADA_EACH (i, type->literals) {
    const ada_literal *literal = &type->literals.items[i];
    ADA_PUSH(literals, literal_name(spec, type, literal));
    ADA_PUSH(codes, ada_format("%s => %s", literals.items[i], ada_value_image(literal->value)));
    const char *remark = ada_remark_on_name(literals.items[i], literal->name);
    if (*remark)
      ada_append(&remarks, "   --  %s%s\n", literals.items[i], remark);
  }
  ada_append(&spec->body, "   type %s is\n%s)\n     with Convention => C, Size => %" PRIu64 ";%s\n",
             name, ada_filled("     (", literals, ",", 6), 8 * type->size,
             ada_remark_on_type(spec, name, type));
  spec->needs |= type->size < ada_host.int_bytes ? ADA_NEEDS_QUIET_SHORT_ENUMS : 0;
  ada_append(&spec->body, "   for %s use\n%s);\n%s", name, ada_filled("     (", codes, ",", 6),
             ada_string(&remarks));
  ADA_EACH (i, type->aliases) {
    const ada_literal *alias = &type->aliases.items[i];
    const char *second = literal_name(spec, type, alias);
    ada_append(&spec->body, "   %s : constant %s := %s;%s\n", second, name,
               literal_name(spec, type, ada_find_literal(type, alias->value)),
               ada_remark_on_name(second, alias->name));
  }
}

void ada_declare_literals(ada_context context, const ada_type *type) {
  ada_spec *spec = context.spec;
  ada_key key = ada_type_key("form", type);
  if (ada_declared(spec, key))
    return;
  bool is_enumeration = ada_is_enumeration(spec, type);
  ada_remember(spec, key, is_enumeration ? "enumeration" : "");
  const char *name = is_enumeration || type->name ? ada_type_name(context, type) : NULL;
  if (name && !is_enumeration)
    ada_append(&spec->body, "   subtype %s is %s;%s\n", name,
               integer_mark((ada_context){spec, .hint = name}, type, type->is_signed),
               ada_remark_on_type(spec, name, type));
  if (is_enumeration)
    put_enumeration(spec, type, name);
  else
    put_numbers(spec, type);
  ada_append(&spec->body, "\n");
}

const char *ada_declare_literal(ada_context context, const ada_type *type,
                                const ada_literal *literal) {
  ada_declare_literals(context, type);
  return literal_name(context.spec, type, literal);
}

static const char *integer_image(ada_context context, const ada_type *type, ada_value value) {
  /* The minus is an operator, which must be visible. */
  if (mpz_sgn(value) < 0)
    context.spec->needs |= type->size == WIDEST_BYTES ? ADA_NEEDS_USE_INTERFACES : ADA_NEEDS_USE_C;
  return ada_value_image(value);
}

const char *ada_literal_image(ada_context context, const ada_subtype *subtype, ada_value value) {
  const ada_type *type = subtype->type;
  const ada_literal *literal = type->kind == ADA_ENUM ? ada_find_literal(type, value) : NULL;
  if (literal)
    return ada_own(context, ada_declare_literal(context, type, literal));
  if (type->kind == ADA_BOOLEAN)
    return ada_from_standard(context, mpz_sgn(value) ? "True" : "False");
  return ada_is_character(subtype) ? ada_character_image(context, value)
                                   : integer_image(context, type, value);
}

const char *ada_character_image(ada_context context, ada_value value) {
  int code = (int)ada_value_bits(ada_value_wrap(value, 8, false));
  const char *mark = ada_from_c(context, "char");
  return code >= ' ' && code <= '~' ? ada_format("'%c'", code)
                                    : ada_format("%s'Val (%d)", mark, code);
}

ada_strings ada_choice_list_image(ada_context context, const ada_subtype *subtype,
                                  ada_choices choices) {
  const ada_type *type = subtype->type;
  ada_strings images = {0};
  if (ada_is_character(subtype))
    choices = ada_choices_shift(choices, ada_value_of(0), 8, false);
  ADA_EACH (i, choices) {
    ada_range range = choices.items[i];
    const ada_literal *last = type->is_flags ? NULL : ada_find_literal(type, range.high);
    for (const ada_literal *literal = ada_find_literal(type, range.low);
         last && literal && literal <= last; literal++)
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
    ada_declare_literals(context, type);
  if (type->kind == ADA_ENUM && (type->name || ada_is_enumeration(context.spec, type)))
    return ada_own(context, ada_type_name(context, type));
  if (type->kind == ADA_BOOLEAN && subtype->range)
    return ada_from_standard(context, "Boolean");
  if (type->kind == ADA_FLOAT || type->kind == ADA_BOOLEAN)
    return ada_from_c(context, type->kind == ADA_FLOAT ? ada_float_name(type) : "C_bool");
  return ada_is_character(subtype) ? ada_from_c(context, "char")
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
