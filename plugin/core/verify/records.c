#include "core/verify/records.h"

#include "core/base/json.h"
#include "core/base/table.h"

typedef struct listing {
  ada_json out;
  ADA_VECTOR(const ada_type *) types;
  ada_table numbers;
} listing;

/* It is listed later if it is new. */
static int64_t number_of(listing *all, const ada_type *type) {
  int64_t *number = ada_table_get(&all->numbers, type);
  if (!number) {
    ada_table_put(&all->numbers, type, number = ADA_NEW(int64_t));
    *number = (int64_t)all->types.count;
    ADA_PUSH(all->types, type);
  }
  return *number;
}

static void put_flag(ada_json *out, const char *key, bool is_set) {
  if (is_set)
    ada_json_put(out, key, "true");
}

static void put_position(ada_json *out, ada_location location) {
  ada_position position = ada_host.position(location);
  ada_json_put_string(out, "file", position.file);
  ada_json_put_number(out, "line", position.line);
  ada_json_put_number(out, "column", position.column);
}

static void put_choices(ada_json *out, const char *key, ada_choices choices) {
  ada_strings bounds = {0};
  ADA_EACH (i, choices) {
    ADA_PUSH(bounds, ada_value_image(choices.items[i].low));
    ADA_PUSH(bounds, ada_value_image(choices.items[i].high));
  }
  ada_json_put_strings(out, key, bounds);
}

/* Nothing is claimed under an unknown value, so there the member may exist or not. */
static void put_condition(ada_json *out, const ada_variant *variant) {
  const ada_variant_part *part = variant->part;
  ada_choices allowed = ada_choices_union(variant->choices, ada_reach_of(variant)->choices);
  ada_json_put_number(out, "governor", (int64_t)part->discriminant->index);
  put_choices(out, "choices", variant->choices);
  put_choices(out, "allowed",
              part->unknown ? ada_choices_union(allowed, part->unknown->choices) : allowed);
}

static void put_heading(ada_json *out, const ada_type *type) {
  ada_json_put_string(out, "name", type->name);
  ada_json_put_string(out, "spelling", type->name ? type->spelling : NULL);
  put_position(out, type->location);
  ada_json_put_number(out, "size", (int64_t)(8 * type->size));
  ada_json_put_number(out, "alignment", (int64_t)type->alignment);
  put_flag(out, "union", type->kind == ADA_UNION);
}

static void put_members(listing *all, const ada_type *owner, const ada_field *holder);

static void put_member(listing *all, const ada_type *owner, const ada_member *member,
                       const ada_field *field) {
  ada_json *out = &all->out;
  const ada_type *type = member->subtype->type;
  const ada_type *inner = ada_innermost(type);
  ada_json_begin(out, NULL, "{");
  ada_json_put_string(out, "name", member->name);
  put_position(out, member->location);
  ada_json_put_number(out, "offset", (int64_t)member->bit_offset);
  ada_json_put_number(out, "size", (int64_t)member->bit_size);
  put_flag(out, "bit_field", member->is_bit_field);
  put_flag(out, "big_endian", ada_is_big_endian(member));
  put_flag(out, "array", type->kind == ADA_ARRAY || type->kind == ADA_FOREIGN);
  if (type->kind == ADA_ARRAY)
    ada_json_put_number(out, "element_size", (int64_t)(8 * inner->size));
  if (field && field->children) {
    ada_json_begin(out, "part", "{");
    put_heading(out, type);
    put_members(all, owner, field);
    ada_json_end(out, "}");
  } else if (ada_is_record(inner)) {
    ada_json_put_number(out, "record", number_of(all, inner));
  }
  if (field && owner->is_annotated) {
    const ada_variant *variant = field->variant;
    put_flag(out, "overlay", field->role == ADA_OVERLAY);
    if (field->role == ADA_STORED_DISCRIMINANT && field->discriminant)
      ada_json_put_number(out, "discriminant", (int64_t)field->discriminant->index);
    if (variant && variant->field == field && !variant->is_borrowed)
      put_condition(out, variant);
  }
  ada_json_end(out, "}");
}

static void put_members(listing *all, const ada_type *owner, const ada_field *holder) {
  ada_json_begin(&all->out, "members", "[");
  ADA_EACH (i, holder->type->members)
    put_member(all, owner, holder->type->members.items[i],
               holder->children ? holder->children[i] : NULL);
  ada_json_end(&all->out, "]");
}

static void put_type(listing *all, const ada_type *type) {
  ada_json *out = &all->out;
  ada_json_begin(out, NULL, "{");
  put_heading(out, type);
  ada_json_begin(out, "discriminants", "[");
  for (size_t i = 0; type->is_annotated && i < type->discriminants.count; i++) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    ada_json_begin(out, NULL, "{");
    ada_json_put_string(out, "name", discriminant->name);
    ada_json_put_number(out, "size", (int64_t)(8 * discriminant->subtype->type->size));
    put_flag(out, "signed", discriminant->subtype->type->is_signed);
    put_choices(out, "values", discriminant->values);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
  put_members(all, type, type->root ? type->root : &(ada_field){.type = type});
  ada_json_end(out, "}");
}

const char *ada_records_json(ada_declarations types) {
  listing all = {.out.is_compact = true};
  ada_json *out = &all.out;
  ada_json_begin(out, NULL, "{");
  ada_json_put_number(out, "pointer_size", 8 * (int64_t)ada_host.pointer_bytes);
  put_flag(out, "big_endian", ada_host.is_big_endian);
  ada_json_begin(out, "names", "[");
  ADA_EACH (i, types) {
    const ada_declaration *item = types.items[i];
    const ada_type *type = item->subtype->type;
    if (!item->subtype->name && !type->name)
      continue;
    ada_json_begin(out, NULL, "{");
    ada_json_put_string(out, "name", item->subtype->name ? item->subtype->name : type->name);
    ada_json_put_string(out, "spelling",
                        item->subtype->name ? item->subtype->name : type->spelling);
    ada_json_put_number(out, "alignment", (int64_t)item->alignment);
    ada_json_put_number(out, "record", number_of(&all, type));
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
  ada_json_begin(out, "records", "[");
  ADA_EACH (i, all.types)
    put_type(&all, all.types.items[i]);
  ada_json_end(out, "]");
  ada_json_end(out, "}\n");
  return ada_string(&out->text);
}
