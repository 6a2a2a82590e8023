/* The layout report for people. */
#include "core/layout/layout.h"

#include "core/model/extents.h"
#include "core/model/image.h"
#include "core/layout/picture.h"

#include <inttypes.h>

enum { PLACE_COLUMN = 32, TYPE_COLUMN = 22 };

static void put_line(ada_text *text, int depth, const char *name, ada_extent extent,
                     const char *rest) {
  ada_append(text, "%s at %s %s\n",
             ada_padded(ada_format("%*s%s", 2 * depth, "", name), PLACE_COLUMN),
             ada_padded(ada_place_image(extent), TYPE_COLUMN), rest);
}

static void put_unused(ada_text *text, int depth, const char *name, ada_choices bits) {
  ADA_EACH (i, bits) {
    ada_extent extent = ada_extent_of_range(bits.items[i]);
    bool is_bytes = extent.bit_offset % 8 == 0 && extent.bit_size % 8 == 0;
    uint64_t count = is_bytes ? extent.bit_size / 8 : extent.bit_size;
    put_line(
        text, depth, name, extent,
        ada_format("%" PRIu64 " %s%s", count, is_bytes ? "byte" : "bit", count == 1 ? "" : "s"));
  }
}

static const char *type_image(const ada_member *member) {
  ada_strings constraint = ada_constraint_images(member->subtype);
  const char *order = ada_is_big_endian(member) ? ", big-endian" : ", little-endian";
  return ada_format("%s%s%s", ada_spelling_of(member->subtype),
                    constraint.count ? ada_format(" (%s)", ada_join(constraint, ", ")) : "",
                    member->is_reversed ? order : "");
}

static const char *follow_image(const ada_follow *follow) {
  static const char *const kinds[] = {", string", "", ", owned"};
  return ada_format(
      "%s%s%s", follow->count_name ? ada_format(", count %s", follow->count_name) : "",
      kinds[follow->kind],
      follow->element ? ada_format(", each%s", kinds[follow->element->kind] + 1) : "");
}

static void put_field(ada_text *text, int depth, const char *prefix, const ada_field *field) {
  const char *rest = type_image(field->member);
  if (ada_innermost(field->type)->is_flags)
    rest = ada_format("%s, flags", rest);
  if (field->length)
    rest = ada_format("%s (1 .. %s)", rest, field->length->name);
  if (field->follow)
    rest = ada_format("%s%s", rest, follow_image(field->follow));
  if (field->default_value)
    rest = ada_format("%s := %s", rest, ada_default_image(field));
  put_line(text, depth, ada_format("%s%s", prefix, ada_field_name(field)), ada_extent_of(field),
           rest);
}

static void put_choices(ada_text *text, int depth, const char *prefix, const ada_variant *variant) {
  ada_strings images =
      ada_choice_images(variant->part->discriminant->subtype->type, variant->choices, "%s .. %s");
  ada_append(text, "%*s%s %s\n", 2 * depth, "", prefix,
             variant->is_others ? "others"
             : images.count     ? ada_join(images, " | ")
                                : "(no value)");
}

static void put_list(ada_text *text, int depth, const ada_type *type, const ada_variant *variant);

static void put_part(ada_text *text, int depth, const ada_type *type,
                     const ada_variant_part *part) {
  ada_append(text, "%*scase %s%s\n", 2 * depth, "", part->discriminant->name,
             part->has_common_prefix ? ", with a common prefix" : "");
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    put_choices(text, depth + 1, "when", variant);
    if (variant->is_unknown)
      ada_append(text, "%*s(unknown)\n", 2 * (depth + 2), "");
    if (variant->view)
      put_choices(text, depth + 2, "also a view when", variant->view);
    put_list(text, depth + 2, type, variant);
    if (!variant->is_unknown)
      put_unused(text, depth + 2, "(dead)", ada_dead_bits(type, variant));
  }
  ADA_EACH (i, part->overlays) {
    const ada_variant *condition = part->overlays.items[i]->condition;
    put_field(text, depth + 1, "overlay ", part->overlays.items[i]);
    if (condition)
      put_choices(text, depth + 2, "only when", condition);
  }
}

static void put_list(ada_text *text, int depth, const ada_type *type, const ada_variant *variant) {
  const ada_component_list *list = variant ? &variant->list : &type->list;
  ADA_EACH (i, list->components)
    put_field(text, depth, "", list->components.items[i]);
  put_unused(text, depth, "(hole)", ada_holes_in(type, variant));
  ADA_EACH (i, list->parts)
    put_part(text, depth, type, list->parts.items[i]);
}

static void put_discriminant(ada_text *text, const ada_discriminant *discriminant) {
  const char *name = ada_format("discriminant %s", discriminant->name);
  const char *rest = ada_spelling_of(discriminant->subtype);
  if (discriminant->default_value)
    rest = ada_format("%s := %s", rest,
                      ada_image(discriminant->subtype->type, discriminant->default_value));
  if (discriminant->storage.count)
    put_line(text, 1, name, ada_extent_of_discriminant(discriminant), rest);
  else
    ada_append(text, "  %s %s %s\n", ada_padded(name, PLACE_COLUMN - 2),
               ada_padded(discriminant->computation ? "computed" : "not stored", TYPE_COLUMN + 3),
               rest);
}

bool ada_is_reported_for_pointers(const ada_type *type) {
  return type->kind == ADA_STRUCT && type->name && !type->is_annotated &&
         type->traits & ADA_HAS_FOLLOWED_POINTER && !(type->traits & ADA_HAS_ENCLOSED_ANNOTATION);
}

const char *ada_layout_text(const ada_unit *unit) {
  ada_text text = {0};
  ADA_EACH (i, unit->types) {
    const ada_type *type = unit->types.items[i];
    ada_position position = ada_host.position(type->location);
    ada_append(&text, "%s%s: %s, size %" PRIu64 ", alignment %" PRIu64, i ? "\n" : "",
               type->spelling,
               type->is_unchecked   ? "unchecked union"
               : type->is_annotated ? "variant record"
                                    : "record",
               type->size, type->alignment);
    if (type->parent)
      ada_append(&text, ", derived from %s", type->parent->spelling);
    ada_append(&text, " (%s:%d)\n", ada_printable(position.file, false), position.line);
    ADA_EACH (j, type->discriminants)
      put_discriminant(&text, type->discriminants.items[j]);
    put_list(&text, 1, type, NULL);
    if (type->is_annotated)
      ada_draw_variants(&text, type);
  }
  return ada_string(&text);
}
