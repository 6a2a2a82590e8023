/* The layout report for tools. docs/layout.md has the schema. Keys may be added to a version, but
   any other change needs a new one. */
#include "core/layout/layout.h"

#include "core/base/json.h"
#include "core/model/extents.h"
#include "core/model/image.h"

enum { SCHEMA_VERSION = 1 };

static void put_place(ada_json *out, ada_extent extent) {
  ada_json_put_number(out, "position", (int64_t)(extent.bit_offset / 8));
  ada_json_put_number(out, "first_bit", (int64_t)(extent.bit_offset % 8));
  ada_json_put_number(out, "last_bit", ada_last_bit(extent));
}

static void put_order(ada_json *out, const ada_member *member) {
  ada_json_put_string(out, "byte_order", ada_is_big_endian(member) ? "big" : "little");
}

static void put_unused(ada_json *out, const char *key, ada_choices bits) {
  ada_json_begin(out, key, "[");
  ADA_EACH (i, bits) {
    ada_json_begin(out, NULL, "{");
    put_place(out, ada_extent_of_range(bits.items[i]));
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
}

/* Values are strings, since they can have 128 bits. */
static void put_choices(ada_json *out, const ada_type *type, ada_choices choices) {
  ada_json_begin(out, "choices", "[");
  ADA_EACH (i, choices) {
    ada_choices range = {&choices.items[i], 1};
    ada_json_begin(out, NULL, "{");
    ada_json_put_string(out, "low", ada_value_image(range.items->low));
    ada_json_put_string(out, "high", ada_value_image(range.items->high));
    ada_json_put_strings(out, "names",
                         type->kind == ADA_ENUM ? ada_choice_images(type, range, "%s .. %s")
                                                : (ada_strings){0});
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
}

static void put_follow(ada_json *out, const ada_follow *follow) {
  static const char *const kinds[] = {"string", "counted", "owned"};
  ada_json_put_string(out, "pointer", kinds[follow->kind]);
  if (follow->count_name)
    ada_json_put_string(out, "count", follow->count ? follow->count->path : follow->count_name);
  if (follow->element)
    ada_json_put_string(out, "elements", kinds[follow->element->kind]);
}

static void put_fields(ada_json *out, const char *key, ada_field *const *fields, size_t count) {
  ada_json_begin(out, key, "[");
  for (size_t i = 0; i < count; i++) {
    ada_json_begin(out, NULL, "{");
    ada_json_put_string(out, "name", ada_field_name(fields[i]));
    ada_json_put_string(out, "type", ada_spelling_of(fields[i]->member->subtype));
    put_place(out, ada_extent_of(fields[i]));
    put_order(out, fields[i]->member);
    ada_json_put_strings(out, "constraint", ada_constraint_images(fields[i]->member->subtype));
    if (fields[i]->length)
      ada_json_put_string(out, "length", fields[i]->length->name);
    if (fields[i]->follow)
      put_follow(out, fields[i]->follow);
    if (fields[i]->default_value)
      ada_json_put_string(out, "default", ada_default_image(fields[i]));
    if (ada_innermost(fields[i]->type)->is_flags)
      ada_json_put(out, "flags", "true");
    if (fields[i]->condition)
      put_choices(out, fields[i]->condition->part->discriminant->subtype->type,
                  fields[i]->condition->choices);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
}

static void put_list(ada_json *out, const ada_type *type, const ada_variant *variant);

static void put_part(ada_json *out, const ada_type *type, const ada_variant_part *part) {
  ada_json_begin(out, NULL, "{");
  ada_json_put_string(out, "member", part->field->member ? ada_field_name(part->field) : NULL);
  ada_json_put_string(out, "discriminant", part->discriminant->name);
  put_place(out, ada_extent_of(part->field));
  if (part->has_common_prefix)
    ada_json_put(out, "common_prefix", "true");
  put_fields(out, "overlays", part->overlays.items, part->overlays.count);
  ada_json_begin(out, "variants", "[");
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    ada_json_begin(out, NULL, "{");
    ada_json_put_string(out, "member", variant->field ? ada_field_name(variant->field) : NULL);
    ada_json_put(out, "others", variant->is_others ? "true" : "false");
    put_choices(out, part->discriminant->subtype->type, variant->choices);
    if (variant->is_unknown)
      ada_json_put(out, "unknown", "true");
    if (variant->view) {
      ada_json_begin(out, "view", "{");
      put_choices(out, part->discriminant->subtype->type, variant->view->choices);
      ada_json_end(out, "}");
    }
    put_unused(out, "dead", ada_dead_bits(type, variant));
    put_list(out, type, variant);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
  ada_json_end(out, "}");
}

static void put_list(ada_json *out, const ada_type *type, const ada_variant *variant) {
  const ada_component_list *list = variant ? &variant->list : &type->list;
  put_fields(out, "components", list->components.items, list->components.count);
  put_unused(out, "holes", ada_holes_in(type, variant));
  ada_json_begin(out, "variant_parts", "[");
  ADA_EACH (i, list->parts)
    put_part(out, type, list->parts.items[i]);
  ada_json_end(out, "]");
}

static void put_discriminant(ada_json *out, const ada_discriminant *discriminant) {
  ada_json_begin(out, NULL, "{");
  ada_json_put_string(out, "name", discriminant->name);
  ada_json_put_string(out, "type", ada_spelling_of(discriminant->subtype));
  ada_json_put_string(out, "default",
                      discriminant->default_value ? ada_value_image(discriminant->default_value)
                                                  : NULL);
  ada_json_put(out, "stored", discriminant->storage.count ? "true" : "false");
  if (discriminant->computation)
    ada_json_put(out, "computed", "true");
  if (discriminant->storage.count) {
    put_place(out, ada_extent_of_discriminant(discriminant));
    put_order(out, ada_storage_of(discriminant));
  }
  ada_json_end(out, "}");
}

static void put_type(ada_json *out, const ada_type *type) {
  ada_position position = ada_host.position(type->location);
  ada_json_begin(out, NULL, "{");
  ada_json_put_string(out, "name", type->name);
  ada_json_put_string(out, "spelling", type->spelling);
  ada_json_put_string(out, "file", position.file);
  ada_json_put_number(out, "line", position.line);
  ada_json_put(out, "unchecked", type->is_unchecked ? "true" : "false");
  ada_json_put_string(out, "parent", type->parent ? type->parent->spelling : NULL);
  ada_json_put_number(out, "size", (int64_t)type->size);
  ada_json_put_number(out, "alignment", (int64_t)type->alignment);
  ada_json_begin(out, "discriminants", "[");
  ADA_EACH (i, type->discriminants)
    put_discriminant(out, type->discriminants.items[i]);
  ada_json_end(out, "]");
  put_list(out, type, NULL);
  ada_json_end(out, "}");
}

const char *ada_layout_json(const ada_unit *unit) {
  ada_json out = {0};
  ada_json_begin(&out, NULL, "{");
  ada_json_put_string(&out, "format", "ada_unchecked_union layout");
  ada_json_put_number(&out, "version", SCHEMA_VERSION);
  ada_json_begin(&out, "types", "[");
  ADA_EACH (i, unit->types)
    put_type(&out, unit->types.items[i]);
  ada_json_end(&out, "]");
  ada_json_end(&out, "}\n");
  return ada_string(&out.text);
}
