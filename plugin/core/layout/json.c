/* The layout report for tools. docs/layout.md has the schema. Keys may be added to a version, but
   any other change needs a new one. */
#include "core/layout/layout.h"

#include "core/model/extents.h"
#include "core/model/image.h"

#include <inttypes.h>

enum { SCHEMA_VERSION = 1 };

typedef struct json {
  ada_text text;
  int depth;
  bool is_empty; /* the innermost object or array has no item yet */
} json;

static const char *quoted(const char *string) {
  if (!string)
    return "null";
  ada_text text = {0};
  while (*string) {
    const char *start = string;
    uint32_t code = ada_next_character(&string);
    if (code == '"' || code == '\\')
      ada_append(&text, "\\%c", (char)code);
    else if (code < ' ' || code == ADA_REPLACEMENT_CHARACTER)
      ada_append(&text, "\\u%04" PRIx32, code);
    else
      ada_append(&text, "%.*s", (int)(string - start), start);
  }
  return ada_format("\"%s\"", ada_string(&text));
}

/* KEY is null in an array. */
static void put(json *out, const char *key, const char *value) {
  if (out->depth)
    ada_append(&out->text, "%s\n%*s", out->is_empty ? "" : ",", 2 * out->depth, "");
  if (key)
    ada_append(&out->text, "\"%s\": ", key);
  ada_append(&out->text, "%s", value);
  out->is_empty = false;
}

static void put_number(json *out, const char *key, int64_t value) {
  put(out, key, ada_format("%" PRId64, value));
}

static void begin(json *out, const char *key, const char *bracket) {
  put(out, key, bracket);
  out->depth++;
  out->is_empty = true;
}

static void end(json *out, const char *bracket) {
  out->depth--;
  if (!out->is_empty)
    ada_append(&out->text, "\n%*s", 2 * out->depth, "");
  ada_append(&out->text, "%s", bracket);
  out->is_empty = false;
}

static void put_strings(json *out, const char *key, ada_strings strings) {
  ada_strings items = {0};
  ADA_EACH (i, strings)
    ADA_PUSH(items, quoted(strings.items[i]));
  put(out, key, ada_format("[%s]", ada_join(items, ", ")));
}

static void put_place(json *out, ada_extent extent) {
  put_number(out, "position", (int64_t)(extent.bit_offset / 8));
  put_number(out, "first_bit", (int64_t)(extent.bit_offset % 8));
  put_number(out, "last_bit", ada_last_bit(extent));
}

static void put_order(json *out, const ada_member *member) {
  put(out, "byte_order", quoted(ada_is_big_endian(member) ? "big" : "little"));
}

static void put_unused(json *out, const char *key, ada_choices bits) {
  begin(out, key, "[");
  ADA_EACH (i, bits) {
    begin(out, NULL, "{");
    put_place(out, ada_extent_of_range(bits.items[i]));
    end(out, "}");
  }
  end(out, "]");
}

/* Values are strings, since they can have 128 bits. */
static void put_choices(json *out, const ada_type *type, ada_choices choices) {
  begin(out, "choices", "[");
  ADA_EACH (i, choices) {
    ada_choices range = {&choices.items[i], 1};
    begin(out, NULL, "{");
    put(out, "low", quoted(ada_value_image(range.items->low)));
    put(out, "high", quoted(ada_value_image(range.items->high)));
    put_strings(out, "names",
                type->kind == ADA_ENUM ? ada_choice_images(type, range, "%s .. %s")
                                       : (ada_strings){0});
    end(out, "}");
  }
  end(out, "]");
}

static void put_fields(json *out, const char *key, ada_field *const *fields, size_t count) {
  begin(out, key, "[");
  for (size_t i = 0; i < count; i++) {
    begin(out, NULL, "{");
    put(out, "name", quoted(ada_field_name(fields[i])));
    put(out, "type", quoted(ada_spelling_of(fields[i]->member->subtype)));
    put_place(out, ada_extent_of(fields[i]));
    put_order(out, fields[i]->member);
    put_strings(out, "constraint", ada_constraint_images(fields[i]->member->subtype));
    if (fields[i]->length)
      put(out, "length", quoted(fields[i]->length->name));
    if (fields[i]->default_value)
      put(out, "default", quoted(ada_default_image(fields[i])));
    if (ada_innermost(fields[i]->type)->is_flags)
      put(out, "flags", "true");
    if (fields[i]->condition)
      put_choices(out, fields[i]->condition->part->discriminant->subtype->type,
                  fields[i]->condition->choices);
    end(out, "}");
  }
  end(out, "]");
}

static void put_list(json *out, const ada_type *type, const ada_variant *variant);

static void put_part(json *out, const ada_type *type, const ada_variant_part *part) {
  begin(out, NULL, "{");
  put(out, "member", quoted(part->field->member ? ada_field_name(part->field) : NULL));
  put(out, "discriminant", quoted(part->discriminant->name));
  put_place(out, ada_extent_of(part->field));
  if (part->has_common_prefix)
    put(out, "common_prefix", "true");
  put_fields(out, "overlays", part->overlays.items, part->overlays.count);
  begin(out, "variants", "[");
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    begin(out, NULL, "{");
    put(out, "member", quoted(variant->field ? ada_field_name(variant->field) : NULL));
    put(out, "others", variant->is_others ? "true" : "false");
    put_choices(out, part->discriminant->subtype->type, variant->choices);
    if (variant->is_unknown)
      put(out, "unknown", "true");
    if (variant->view) {
      begin(out, "view", "{");
      put_choices(out, part->discriminant->subtype->type, variant->view->choices);
      end(out, "}");
    }
    put_unused(out, "dead", ada_dead_bits(type, variant));
    put_list(out, type, variant);
    end(out, "}");
  }
  end(out, "]");
  end(out, "}");
}

static void put_list(json *out, const ada_type *type, const ada_variant *variant) {
  const ada_component_list *list = variant ? &variant->list : &type->list;
  put_fields(out, "components", list->components.items, list->components.count);
  put_unused(out, "holes", ada_holes_in(type, variant));
  begin(out, "variant_parts", "[");
  ADA_EACH (i, list->parts)
    put_part(out, type, list->parts.items[i]);
  end(out, "]");
}

static void put_discriminant(json *out, const ada_discriminant *discriminant) {
  begin(out, NULL, "{");
  put(out, "name", quoted(discriminant->name));
  put(out, "type", quoted(ada_spelling_of(discriminant->subtype)));
  put(out, "default",
      quoted(discriminant->default_value ? ada_value_image(discriminant->default_value) : NULL));
  put(out, "stored", discriminant->storage.count ? "true" : "false");
  if (discriminant->computation)
    put(out, "computed", "true");
  if (discriminant->storage.count) {
    put_place(out, ada_extent_of_discriminant(discriminant));
    put_order(out, ada_storage_of(discriminant));
  }
  end(out, "}");
}

static void put_type(json *out, const ada_type *type) {
  ada_position position = ada_host.position(type->location);
  begin(out, NULL, "{");
  put(out, "name", quoted(type->name));
  put(out, "spelling", quoted(type->spelling));
  put(out, "file", quoted(position.file));
  put_number(out, "line", position.line);
  put(out, "unchecked", type->is_unchecked ? "true" : "false");
  put(out, "parent", quoted(type->parent ? type->parent->spelling : NULL));
  put_number(out, "size", (int64_t)type->size);
  put_number(out, "alignment", (int64_t)type->alignment);
  begin(out, "discriminants", "[");
  ADA_EACH (i, type->discriminants)
    put_discriminant(out, type->discriminants.items[i]);
  end(out, "]");
  put_list(out, type, NULL);
  end(out, "}");
}

const char *ada_layout_json(const ada_unit *unit) {
  json out = {0};
  begin(&out, NULL, "{");
  put(&out, "format", quoted("ada_unchecked_union layout"));
  put_number(&out, "version", SCHEMA_VERSION);
  begin(&out, "types", "[");
  ADA_EACH (i, unit->types)
    put_type(&out, unit->types.items[i]);
  end(&out, "]");
  end(&out, "}\n");
  return ada_string(&out.text);
}
