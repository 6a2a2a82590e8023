#include "core/operations/failure.h"

#include "core/base/options.h"
#include "runtime/abi.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { FIELD_BYTES = 4, VALUE_BYTES = 8, MOST_NAME_BYTES = UINT8_MAX - 2 * VALUE_BYTES - 2 };

typedef struct row {
  uint64_t first, span;
  const char *name;
} row;

typedef ADA_VECTOR(row) rows;

static ADA_VECTOR(char) block;
static ada_table places;

static void put(uint64_t value, unsigned bytes, bool is_big_endian) {
  for (unsigned i = 0; i < bytes; i++)
    ADA_PUSH(block, (char)(value >> 8 * (is_big_endian ? bytes - 1 - i : i)));
}

/* The place of what KEY stands for. Returns false if that has yet to be put there. */
static bool find_place(ada_key key, uint64_t **place) {
  *place = ada_table_get(&places, key);
  if (*place)
    return true;
  *place = ADA_NEW(uint64_t);
  ada_table_put(&places, key, *place);
  return false;
}

static void put_string(const char *text) {
  do
    ADA_PUSH(block, *text);
  while (*text++);
}

static uint64_t put_text(const char *text) {
  uint64_t *place;
  if (!find_place(ADA_KEY("text", ADA_TEXT_PART(text)), &place)) {
    *place = block.count;
    put_string(text);
  }
  return *place;
}

static uint64_t put_fields(const uint64_t *fields, size_t count) {
  uint64_t place = block.count;
  for (size_t i = 0; i < count; i++)
    put(fields[i], FIELD_BYTES, ada_host.is_big_endian);
  return place;
}

static void add_rows(rows *list, ada_choices choices, ada_mode mode, const char *name) {
  uint64_t bits = 8 * (mode.bytes < VALUE_BYTES ? mode.bytes : VALUE_BYTES);
  choices =
      ada_choices_intersect(choices, ada_choices_of_width(bits, mode.kind == ADA_MODE_SIGNED));
  ADA_EACH (i, choices) {
    uint64_t first = ada_value_bits(choices.items[i].low);
    ADA_PUSH(*list, (row){first, ada_value_bits(choices.items[i].high) - first,
                          ada_format("%.*s", MOST_NAME_BYTES, name)});
  }
}

static unsigned width_for(rows list, unsigned width) {
  ADA_EACH (i, list)
    while (width < VALUE_BYTES && (list.items[i].first | list.items[i].span) >> 8 * width)
      width++;
  return width;
}

static uint64_t put_rows(rows list, unsigned width, const char *otherwise) {
  uint64_t place = block.count;
  ADA_EACH (i, list) {
    put(1 + (size_t)2 * width + strlen(list.items[i].name) + 1, 1, true);
    put(list.items[i].first, width, true);
    put(list.items[i].span, width, true);
    put_string(list.items[i].name);
  }
  put(0, 1, true);
  put_string(otherwise);
  return place;
}

static uint64_t put_tested(const ada_discriminant *discriminant, const ada_variant_part *part,
                           ada_mode mode) {
  uint64_t *place;
  if (find_place(ADA_KEY("tested", ADA_PART(discriminant), ADA_PART(part), mode.kind, mode.bytes),
                 &place))
    return *place;
  rows literals = {0};
  rows variants = {0};
  const char *others = "";
  ADA_EACH (i, discriminant->subtype->type->literals) {
    ada_literal literal = discriminant->subtype->type->literals.items[i];
    add_rows(&literals, ada_choices_range(literal.value, literal.value), mode, literal.name);
  }
  for (size_t i = 0; part && i < part->variants.count; i++) {
    const ada_variant *variant = part->variants.items[i];
    const char *name = variant->field ? ada_field_name(variant->field) : "";
    if (variant->is_others)
      others = name;
    else
      add_rows(&variants, variant->choices, mode, name);
  }
  unsigned width = width_for(literals, width_for(variants, 1));
  uint64_t fields[RT_TAG_FIELDS] = {
      [RT_TAG_FLAGS] = width | (mode.kind == ADA_MODE_SIGNED ? RT_TAG_IS_SIGNED : 0) |
                       (part ? RT_TAG_IS_READ : 0) | (ada_options.recover ? RT_TAG_RECOVERS : 0)};
  fields[RT_TAG_TYPE] = put_text(part ? ada_name_of_part(part) : "");
  fields[RT_TAG_NAME] = put_text(discriminant->name);
  fields[RT_TAG_LITERALS] = put_rows(literals, width, "");
  fields[RT_TAG_VARIANTS] = put_rows(variants, width, others);
  return *place = put_fields(fields, RT_TAG_FIELDS);
}

static ada_mode value_mode(void) {
  return ada_unsigned_mode(VALUE_BYTES);
}

ada_position ada_position_for_report(ada_location location) {
  static char directory[FILENAME_MAX];
  ada_position position = ada_host.position(location);
  if (ada_options.record_file && *position.file != '/' &&
      (*directory || getcwd(directory, sizeof directory)))
    position.file = ada_format("%s/%s", directory, position.file);
  return position;
}

const char *ada_name_of_part(const ada_variant_part *part) {
  const ada_field *root = part->field;
  while (root->parent && !root->type->name)
    root = root->parent;
  const char *name = root->type->name ? root->type->name : "union";
  return root == part->field ? name : ada_join_path(name, part->field->member->name);
}

ada_expr *ada_site_number(const ada_discriminant *discriminant, const ada_variant *variant,
                          ada_mode mode, const char *subject, ada_location location) {
  const int most_columns = (1 << RT_COLUMN_BITS) - 1;
  ada_position position = ada_position_for_report(location);
  uint64_t line = (uint64_t)position.line % (1U << RT_LINE_BITS);
  uint64_t column = (uint64_t)(position.column < most_columns ? position.column : most_columns);
  uint64_t fields[RT_CHECK_FIELDS] = {[RT_CHECK_FIRST_LINE] = (uint64_t)position.line - line};
  fields[RT_CHECK_FILE] = put_text(position.file);
  fields[RT_CHECK_SUBJECT] = put_text(subject);
  fields[RT_CHECK_MEMBER] =
      put_text(variant && variant->field ? ada_field_name(variant->field) : subject);
  fields[RT_CHECK_TAG] = put_tested(discriminant, variant ? variant->part : NULL, mode);
  uint64_t *place;
  if (!find_place(ada_extended_key(ada_named_key("site"), fields, RT_CHECK_FIELDS), &place))
    *place = put_fields(fields, RT_CHECK_FIELDS);
  return ada_constant(
      value_mode(),
      ada_value_of_unsigned((*place << RT_COLUMN_BITS | column) << RT_LINE_BITS | line));
}

static ada_expr *block_address(void) {
  return ada_static_text("checks");
}

ada_routine *ada_failure_routine(ada_mode mode, bool takes_address) {
  ada_key key = ADA_KEY("fail", mode.kind, mode.bytes, takes_address);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  /* Were it cold, each caller would get a cold part with unwind data of its own. */
  routine = ada_new_routine(key, "fail", ada_void_mode(),
                            ADA_ROUTINE_OUT_OF_LINE | ADA_ROUTINE_UNSANITIZED |
                                (ada_options.recover ? 0 : ADA_ROUTINE_NO_RETURN));
  ada_expr *number = ada_new_parameter(routine, value_mode());
  ada_expr *given = ada_new_parameter(routine, takes_address ? ada_pointer_mode() : mode);
  ada_expr *value = takes_address ? ada_load_at(mode, given, 0) : given;
  ada_expr *high = ada_new_variable(routine, value_mode());
  ada_assign(&routine->body, high, ada_size(0));
  if (mode.bytes > VALUE_BYTES) {
    ada_expr *low = ada_cast(ada_integer_mode(VALUE_BYTES, mode.kind == ADA_MODE_SIGNED), value);
    ada_assign(ada_if(&routine->body, ada_binary(ADA_OP_UNEQUAL, value, low)), high,
               ada_binary(ADA_OP_SHIFT_RIGHT, value, ada_size((uint64_t)8 * VALUE_BYTES)));
  }
  ada_perform(&routine->body, ADA_CALL(ada_void_mode(), ada_runtime("check_failed"), number,
                                       ada_cast(value_mode(), value), high, block_address()));
  if (!ada_options.recover)
    ada_perform(&routine->body,
                ada_call_with(ada_void_mode(), ada_symbol(ADA_OP_BUILTIN, "trap"), (ada_exprs){0}));
  return routine;
}

ada_data *ada_finish_failures(void) {
  if (!block.count)
    return NULL;
  ada_data *data = block_address()->data;
  data->text = block.items;
  data->size = block.count;
  return data;
}
