#include "core/spec/types/constants.h"

#include "core/model/image.h"
#include "core/rules/derivation.h"
#include "core/spec/types/scalars.h"
#include "core/spec/types/types.h"

#include <inttypes.h>
#include <string.h>

/* GNAT takes no line of more than 32,766 characters. */
enum { MOST_IN_PIECE = 70 };

const char *ada_string_image(ada_context context, const char *bytes, size_t length) {
  ada_strings pieces = {0};
  ada_text piece = {0};
  for (size_t i = 0; i <= length; i++) {
    unsigned char byte = i < length ? (unsigned char)bytes[i] : 0;
    bool is_plain = byte >= ' ' && byte <= '~';
    if ((!is_plain && (piece.length || !pieces.count)) || piece.length >= MOST_IN_PIECE) {
      ADA_PUSH(pieces, ada_format("\"%s\"", ada_string(&piece)));
      piece = (ada_text){0};
    }
    if (is_plain)
      ada_append(&piece, "%c%s", byte, byte == '"' ? "\"" : "");
    else if (i < length)
      ADA_PUSH(pieces, ada_format("%s'Val (%d)", ada_from_standard(context, "Character"), byte));
  }
  return ada_filled("", pieces, " &", 5);
}

const char *ada_address_image(ada_value address) {
  return ada_format("16#%" PRIX64 "#", ada_value_bits(address));
}

/* What follows the word `constant`. */
static const char *definition_of(ada_context context, const ada_declaration *constant) {
  const ada_subtype *subtype = constant->subtype;
  switch (constant->kind) {
  case ADA_D_REAL: return ada_format(":= %s", constant->text);
  case ADA_D_STRING:
    return ada_format("%s := %s", ada_from_standard(context, "String"),
                      ada_string_image(context, constant->text, constant->length));
  case ADA_D_CHARACTER:
    return ada_format("%s := %s", ada_from_c(context, "char"),
                      ada_character_image(context, constant->value));
  default: break;
  }
  if (!subtype || !ada_is_enumeration(context.spec, subtype->type) ||
      !ada_find_literal(subtype->type, constant->value))
    return ada_format(":= %s", ada_value_image(constant->value));
  const char *mark = ada_scalar_mark(context, ada_base_subtype(subtype->type));
  return ada_format("%s := %s", mark, ada_literal_image(context, subtype, constant->value));
}

const char *ada_declare_constant(ada_spec *spec, const ada_declaration *constant) {
  ada_key key = ADA_KEY("constant", ADA_TEXT_PART(constant->name));
  if (ada_declared(spec, key))
    return ada_declared(spec, key);
  const char *definition = definition_of((ada_context){spec, .hint = constant->name}, constant);
  const char *name = ada_ranked_name(
      spec, key, constant->name, constant->hides_enumerator ? ADA_RANK_TYPEDEF : ADA_RANK_OTHER);
  ada_append(&spec->body, "   %s : constant %s;%s\n", name, definition,
             ada_remark_on(spec, name, constant->name, constant->location));
  return name;
}

/* A macro, or else an enumerator of TYPE. */
typedef struct named_value {
  ada_value value;
  const ada_declaration *macro;
  const ada_type *type;
  const ada_literal *literal;
} named_value;

static void index_value(ada_map *index, const char *name, named_value value) {
  named_value *copy = ADA_NEW(named_value);
  *copy = value;
  ada_map_put(index, name, copy);
}

static void index_literal(ada_map *index, const ada_type *type, const ada_literal *literal) {
  index_value(index, literal->name, (named_value){literal->value, NULL, type, literal});
}

static void index_binding(ada_map *index, const ada_binding *binding) {
  ADA_EACH (i, binding->declarations) {
    const ada_declaration *item = binding->declarations.items[i];
    const ada_type *type = item->kind == ADA_D_TYPE ? item->subtype->type : NULL;
    if (item->kind == ADA_D_INTEGER || item->kind == ADA_D_CHARACTER)
      index_value(index, item->name, (named_value){item->value, .macro = item});
    if (!type || item->subtype->name)
      continue;
    ADA_EACH (j, type->literals)
      index_literal(index, type, &type->literals.items[j]);
    ADA_EACH (j, type->aliases)
      index_literal(index, type, &type->aliases.items[j]);
  }
}

/* By C's name, what the package or its suppliers have. By location, the text of some choices. */
static const ada_map *index_of(ada_spec *spec) {
  ada_map *index = ada_table_get(spec->facts, ada_named_key("index"));
  if (index)
    return index;
  index = ADA_NEW(ada_map);
  for (const ada_spec *owner = spec; owner; owner = owner->supplier)
    index_binding(index, owner->binding);
  ADA_EACH (i, spec->unit->written_choices) {
    ada_written_choices written = spec->unit->written_choices.items[i];
    const char *key = ada_value_image(ada_value_of_unsigned(written.location));
    const char *others = ada_map_get(index, key);
    ada_map_put(index, key, ada_format("%s, %s", written.text, others ? others : ""));
  }
  ada_table_put(spec->facts, ada_named_key("index"), index);
  return index;
}

/* A derived type has the choices of its parent, but not their text. */
static const char *text_of(const ada_map *index, const ada_type *type, const ada_variant *variant) {
  const char *text = ada_map_get(index, ada_value_image(ada_value_of_unsigned(variant->location)));
  const ada_type *root = ada_root_type(type);
  const ada_field *original = !text && root != type && variant->field
                                  ? ada_map_get(&root->fields_by_key, variant->field->key)
                                  : NULL;
  return original && original->variant ? text_of(index, root, original->variant) : text;
}

/* From the image of a value to the first name in TEXT that has it. */
static ada_map names_in(const ada_map *index, const char *text) {
  static const char separators[] = " ,()+-*/|&^~<>?:";
  ada_map names = {0};
  for (size_t length = 0; text && *text; text += length ? length : 1) {
    length = strcspn(text, separators);
    const char *word = ada_format("%.*s", (int)length, text);
    named_value *named = ada_is_identifier(word) ? ada_map_get(index, word) : NULL;
    if (named && !ada_map_get(&names, ada_value_image(named->value)))
      ada_map_put(&names, ada_value_image(named->value), named);
  }
  return names;
}

/* Null if no name has the value, or if the one that has is of another type in Ada. */
static const char *name_of(ada_context context, const ada_map *names, const ada_subtype *subtype,
                           ada_value value) {
  const named_value *named = ada_map_get(names, ada_value_image(value));
  if (!named ||
      ada_is_character(subtype) != (named->macro && named->macro->kind == ADA_D_CHARACTER))
    return NULL;
  const ada_subtype *of_macro = named->macro ? named->macro->subtype : NULL;
  const ada_type *type = of_macro ? of_macro->type : named->type;
  if (type)
    ada_learn(context.spec, ADA_NAMES_NUMBERS, type);
  if (type && ada_is_enumeration(context.spec, type))
    return NULL;
  return ada_own(context, named->macro ? ada_declare_constant(context.spec, named->macro)
                                       : ada_declare_literal(context, type, named->literal));
}

static const char *bound_image(ada_context context, const ada_map *names,
                               const ada_subtype *subtype, ada_value value) {
  const char *name = name_of(context, names, subtype, value);
  return name ? name : ada_literal_image(context, subtype, value);
}

ada_strings ada_variant_choices(ada_context context, const ada_type *type,
                                const ada_variant *variant) {
  const ada_subtype *subtype = variant->part->discriminant->subtype;
  ada_choices choices = variant->choices;
  bool can_be_named = subtype->type->kind == ADA_INTEGER ||
                      (ada_is_character(subtype) && mpz_sgn(choices.items[0].low) >= 0);
  if (!ada_binds_headers() || !can_be_named)
    return ada_choice_list_image(context, subtype, choices);
  const ada_map *index = index_of(context.spec);
  ada_map names = names_in(index, text_of(index, type, variant));
  ada_strings images = {0};
  ADA_EACH (i, choices) {
    ada_value low = choices.items[i].low;
    ada_value high = choices.items[i].high;
    for (; mpz_cmp(low, high) < 0 && name_of(context, &names, subtype, low) &&
           name_of(context, &names, subtype, ada_value_plus(low, 1));
         low = ada_value_plus(low, 1))
      ADA_PUSH(images, name_of(context, &names, subtype, low));
    const char *first = bound_image(context, &names, subtype, low);
    ADA_PUSH(images,
             mpz_cmp(low, high) == 0
                 ? first
                 : ada_format("%s .. %s", first, bound_image(context, &names, subtype, high)));
  }
  return images;
}
