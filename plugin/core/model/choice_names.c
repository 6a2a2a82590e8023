#include "core/model/choice_names.h"

#include "core/base/table.h"

#include <string.h>

/* The bounds and single choices in TEXT. Null stands for one that is no plain name. A list with
   other parentheses may come from a macro, and gives none. */
static ada_strings words_in(const char *text) {
  static const char range[] = "ADA_THROUGH(";
  ada_strings words = {0};
  while (*(text += strspn(text, " ,)"))) {
    if (strncmp(text, range, strlen(range)) == 0) {
      text += strlen(range);
      continue;
    }
    size_t length = strcspn(text, ",)");
    const char *word = ada_format("%.*s", (int)length, text);
    if (strpbrk(word, "('"))
      return (ada_strings){0};
    ADA_PUSH(words, ada_is_identifier(word) ? word : NULL);
    text += length;
  }
  return words;
}

static void add_names(ada_type *type, const ada_annotation *when) {
  const char *text = ada_host.written_choices(when->location);
  ada_strings words = words_in(text ? text : "");
  ADA_VECTOR(ada_value) values = {0};
  ADA_EACH (i, when->arguments)
    if (when->arguments.items[i].kind == ADA_ARG_INTEGER)
      ADA_PUSH(values, when->arguments.items[i].value);
  /* A lone name may be a macro for one range; it then has two values. */
  for (size_t i = 0; words.count == values.count && i < words.count; i++)
    if (words.items[i])
      ADA_PUSH(type->literals,
               (ada_literal){words.items[i], values.items[i], type->literals.count});
}

static int ascending(const void *left, const void *right) {
  return mpz_cmp(((const ada_literal *)left)->value, ((const ada_literal *)right)->value);
}

const ada_type *ada_type_with_names(const ada_variant_part *part) {
  static ada_table known;
  const ada_type *own = part->discriminant->subtype->type;
  if (own->kind != ADA_INTEGER && own->kind != ADA_CHARACTER)
    return own;
  ada_type *type = ada_table_get(&known, part);
  if (type)
    return type;
  ada_arena *outer = ada_arena_use(NULL);
  type = ADA_NEW(ada_type);
  *type = *own;
  ADA_EACH (i, part->variants)
    if (part->variants.items[i]->written)
      add_names(type, part->variants.items[i]->written);
  ADA_SORT(type->literals, ascending);
  ada_table_put(&known, part, type);
  ada_arena_use(outer);
  return type;
}
