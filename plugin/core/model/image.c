#include "core/model/image.h"

#include <stdlib.h>

enum { MOST_QUOTED = 12 };

static int by_value(const void *value, const void *literal) {
  return mpz_cmp((ada_value)value, ((const ada_literal *)literal)->value);
}

const ada_literal *ada_find_literal(const ada_type *type, ada_value value) {
  if (!type->literals.count)
    return NULL;
  return bsearch(value, type->literals.items, type->literals.count, sizeof(ada_literal), by_value);
}

const char *ada_image(const ada_type *type, ada_value value) {
  const ada_literal *literal = ada_find_literal(type, value);
  if (literal)
    return literal->name;
  long small = mpz_fits_slong_p(value) ? mpz_get_si(value) : -1;
  if (type->kind == ADA_BOOLEAN && (small == 0 || small == 1))
    return small ? "true" : "false";
  if (type->kind == ADA_CHARACTER && small >= ' ' && small <= '~' && small != '\'' &&
      small != '\\' && small != '`')
    return ada_format("'%c'", (char)small);
  return ada_value_image(value);
}

ada_strings ada_choice_images(const ada_type *type, ada_choices choices, const char *range_format) {
  ada_strings images = {0};
  ADA_EACH (i, choices) {
    ada_range range = choices.items[i];
    const ada_literal *first = ada_find_literal(type, range.low);
    const ada_literal *last = ada_find_literal(type, range.high);
    bool are_all_named =
        first && last &&
        (type->kind == ADA_ENUM ||
         ada_value_equals(ada_value_subtract(range.high, range.low), (uint64_t)(last - first)));
    if (are_all_named && !type->is_flags) {
      for (; first <= last; first++)
        ADA_PUSH(images, first->name);
    } else if (mpz_cmp(range.low, range.high) == 0) {
      ADA_PUSH(images, ada_image(type, range.low));
    } else {
      ADA_PUSH(images,
               ada_format(range_format, ada_image(type, range.low), ada_image(type, range.high)));
    }
  }
  return images;
}

const char *ada_quoted_choices(const ada_type *type, ada_choices choices, const char *conjunction) {
  ada_strings images = ada_choice_images(type, choices, "%s .. %s");
  ada_strings quoted = {0};
  for (size_t i = 0; i < images.count && i < MOST_QUOTED; i++)
    ADA_PUSH(quoted, ada_format("`%s`", images.items[i]));
  if (images.count > MOST_QUOTED)
    ADA_PUSH(quoted, ada_format("%zu more", images.count - MOST_QUOTED));
  return ada_enumerate(quoted, conjunction);
}

const char *ada_default_image(const ada_field *field) {
  const ada_argument *given = field->default_value;
  const ada_type *type = ada_innermost(field->type);
  if (!given || given->kind == ADA_ARG_REAL)
    return given ? given->image : NULL;
  if (given->kind != ADA_ARG_STRING)
    return type->kind == ADA_POINTER ? "NULL" : ada_image(type, given->value);
  ada_text text = {0};
  for (const unsigned char *next = (const unsigned char *)given->string; *next; next++)
    if (*next < ' ' || *next > '~')
      ada_append(&text, "\\%03o", *next);
    else
      ada_append(&text, "%s%c", *next == '"' || *next == '\\' ? "\\" : "", *next);
  return ada_format("\"%s\"", ada_string(&text));
}

ada_strings ada_constraint_images(const ada_subtype *subtype) {
  const ada_constraint *constraint = ada_constraint_of(subtype);
  ada_strings images = {0};
  for (size_t i = 0; constraint && i < constraint->values.count; i++) {
    ada_constraint_value item = constraint->values.items[i];
    const ada_type *type = ada_innermost(subtype->type)->discriminants.items[i]->subtype->type;
    ADA_PUSH(images, item.value ? ada_image(type, item.value) : item.own ? item.own : "<>");
  }
  return images;
}
