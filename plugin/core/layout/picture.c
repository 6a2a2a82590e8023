#include "core/layout/picture.h"

#include "core/model/extents.h"
#include "core/model/image.h"

#include <inttypes.h>

/* The picture is a summary; the list before it is complete. */
enum { MOST_COLUMNS = 48, MOST_ROWS = 48, MOST_TITLE_CHOICES = 2, PAGE_WIDTH = 100 };

typedef struct piece {
  uint64_t first, end; /* in bytes */
  const char *label;
} piece;

typedef struct column {
  const char *title;
  ADA_VECTOR(piece) pieces;
  size_t width;
} column;

typedef ADA_VECTOR(column) columns;
typedef ADA_VECTOR(uint64_t) offsets;

static void add_piece(column *column, ada_extent extent, const char *label) {
  uint64_t end = (extent.bit_offset + extent.bit_size + 7) / 8;
  if (extent.bit_size)
    ADA_PUSH(column->pieces, (piece){extent.bit_offset / 8, end, label});
}

/* A variant part that the column does not choose in is shown as a whole. */
static void add_list(column *column, const ada_component_list *list, const ada_variant_part *open) {
  ADA_EACH (i, list->components) {
    const ada_field *field = list->components.items[i];
    add_piece(column, ada_extent_of(field), field->key);
  }
  ADA_EACH (i, list->parts)
    if (list->parts.items[i] != open)
      add_piece(column, ada_extent_of(list->parts.items[i]->field),
                ada_format("(%s)", ada_field_name(list->parts.items[i]->field)));
}

static const char *title_of(const ada_variant *variant) {
  const ada_variant *outer = ada_enclosing_variant(variant);
  ada_strings images =
      ada_choice_images(variant->part->discriminant->subtype->type, variant->choices, "%s..%s");
  bool is_cut = images.count > MOST_TITLE_CHOICES;
  images.count = is_cut ? 1 : images.count;
  return ada_format("%s%s%s%s", outer ? title_of(outer) : "", outer ? "/" : "",
                    variant->is_others ? "others" : ada_join(images, ","),
                    is_cut && !variant->is_others ? ",..." : "");
}

static column new_column(const ada_type *type, const ada_variant *leaf) {
  column column = {.title = leaf ? title_of(leaf) : "all"};
  for (size_t i = 0; ada_is_checked(type) && i < type->discriminants.count; i++)
    add_piece(&column, ada_extent_of_discriminant(type->discriminants.items[i]),
              type->discriminants.items[i]->name);
  const ada_variant_part *open = NULL;
  for (const ada_variant *variant = leaf; variant; variant = ada_enclosing_variant(variant)) {
    add_list(&column, &variant->list, open);
    open = variant->part;
  }
  add_list(&column, &type->list, open);
  return column;
}

static void add_columns(columns *all, const ada_type *type, const ada_component_list *list) {
  ADA_EACH (i, list->parts)
    ADA_EACH (j, list->parts.items[i]->variants) {
      const ada_variant *variant = list->parts.items[i]->variants.items[j];
      if (variant->list.parts.count)
        add_columns(all, type, &variant->list);
      else if (all->count <= MOST_COLUMNS)
        ADA_PUSH(*all, new_column(type, variant));
    }
}

static const char *label_at(const column *column, uint64_t byte) {
  ada_strings labels = {0};
  ADA_EACH (i, column->pieces)
    if (column->pieces.items[i].first <= byte && byte < column->pieces.items[i].end)
      ADA_PUSH(labels, column->pieces.items[i].label);
  return labels.count ? ada_join(labels, ",") : ".";
}

static int ascending(const void *left, const void *right) {
  uint64_t a = *(const uint64_t *)left;
  uint64_t b = *(const uint64_t *)right;
  return (a > b) - (a < b);
}

static offsets boundaries_of(const column *columns, size_t count, uint64_t size) {
  offsets all = {0};
  offsets distinct = {0};
  ADA_PUSH(all, 0);
  ADA_PUSH(all, size);
  for (size_t i = 0; i < count; i++)
    ADA_EACH (j, columns[i].pieces) {
      ADA_PUSH(all, columns[i].pieces.items[j].first);
      ADA_PUSH(all, columns[i].pieces.items[j].end);
    }
  ADA_SORT(all, ascending);
  ADA_EACH (i, all)
    if (!i || all.items[i] != all.items[i - 1])
      ADA_PUSH(distinct, all.items[i]);
  return distinct;
}

static void measure(column *column, uint64_t size) {
  offsets rows = boundaries_of(column, 1, size);
  column->width = ada_width(column->title);
  for (size_t i = 0; i < rows.count && i < MOST_ROWS; i++) {
    size_t width = ada_width(label_at(column, rows.items[i]));
    column->width = width > column->width ? width : column->width;
  }
}

static const char *byte_range(uint64_t first, uint64_t end) {
  return end - first == 1 ? ada_format("%" PRIu64, first)
                          : ada_format("%" PRIu64 "-%" PRIu64, first, end - 1);
}

static void draw_page(ada_text *text, const column *columns, size_t count, uint64_t size,
                      size_t margin) {
  offsets rows = boundaries_of(columns, count, size);
  for (size_t row = 0; row < rows.count && row <= MOST_ROWS; row++) {
    const char *bytes = row ? byte_range(rows.items[row - 1], rows.items[row]) : "bytes";
    ada_append(text, "%s  %s |", row ? "" : "\n", ada_padded(bytes, margin));
    for (size_t i = 0; i < count; i++) {
      const char *label = row ? label_at(&columns[i], rows.items[row - 1]) : columns[i].title;
      ada_append(text, " %s |", ada_padded(label, columns[i].width));
    }
    ada_append(text, "\n");
  }
  if (rows.count > MOST_ROWS + 1)
    ada_append(text, "  (more bytes follow)\n");
}

void ada_draw_variants(ada_text *text, const ada_type *type) {
  columns all = {0};
  add_columns(&all, type, &type->list);
  if (!all.count)
    ADA_PUSH(all, new_column(type, NULL));
  size_t count = all.count < MOST_COLUMNS ? all.count : MOST_COLUMNS;
  size_t margin = 2 * ada_width(ada_format("%" PRIu64, type->size)) + 1;
  margin = margin > ada_width("bytes") ? margin : ada_width("bytes");
  ADA_EACH (i, all)
    measure(&all.items[i], type->size);
  for (size_t first = 0, end = 0; first < count; first = end) {
    size_t width = margin + 4;
    while (end < count && ((width += all.items[end].width + 3) <= PAGE_WIDTH || end == first))
      end++;
    draw_page(text, &all.items[first], end - first, type->size, margin);
  }
  if (all.count > count)
    ada_append(text, "  (more variants follow)\n");
}
