#include "core/operations/failure.h"

#include "core/base/options.h"
#include "core/operations/raise.h"

#include <string.h>

enum { MESSAGE_BYTES = 512, NUMBER_BYTES = 48, LINE_BITS = 10, FIELD_BYTES = 4, VALUE_BYTES = 8 };

/* The fields of a site and of the discriminant that it tests. Most are places in the block. */
enum { FIRST_LINE, FILE_NAME, SUBJECT, TESTED, SITE_FIELDS };
enum { FLAGS, NAME, LITERALS, VARIANTS, TESTED_FIELDS };
enum { IS_SIGNED = 1 << 8, IS_READ = 1 << 9 }; /* and WIDTH in the low byte */

/* LITERALS and VARIANTS are lists of rows: a byte for the row's length, a first value and a span of
   WIDTH bytes each, and a name. A length of zero ends the list, and the name for other values
   follows. */
enum { MOST_NAME_BYTES = UINT8_MAX - 2 * VALUE_BYTES - 2 };

typedef struct row {
  uint64_t first, span;
  const char *name;
} row;

typedef ADA_VECTOR(row) rows;

static ADA_VECTOR(char) block;
static ada_table places;

static void put(uint64_t value, unsigned bytes) {
  for (unsigned i = 0; i < bytes; i++)
    ADA_PUSH(block, (char)(value >> 8 * (ada_host.is_big_endian ? bytes - 1 - i : i)));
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
    put(fields[i], FIELD_BYTES);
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
    put(1 + (size_t)2 * width + strlen(list.items[i].name) + 1, 1);
    put(list.items[i].first, width);
    put(list.items[i].span, width);
    put_string(list.items[i].name);
  }
  put(0, 1);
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
  uint64_t fields[TESTED_FIELDS] = {
      [FLAGS] = width | (mode.kind == ADA_MODE_SIGNED ? IS_SIGNED : 0) | (part ? IS_READ : 0)};
  fields[NAME] = put_text(discriminant->name);
  fields[LITERALS] = put_rows(literals, width, "");
  fields[VARIANTS] = put_rows(variants, width, others);
  return *place = put_fields(fields, TESTED_FIELDS);
}

static ada_mode value_mode(void) {
  return ada_unsigned_mode(VALUE_BYTES);
}

ada_expr *ada_site_number(const ada_discriminant *discriminant, const ada_variant_part *part,
                          ada_mode mode, const char *subject, ada_location location) {
  ada_position position = ada_host.position(location);
  uint64_t line = (uint64_t)position.line % (1U << LINE_BITS);
  uint64_t fields[SITE_FIELDS] = {[FIRST_LINE] = (uint64_t)position.line - line};
  fields[FILE_NAME] = put_text(position.file);
  fields[SUBJECT] = put_text(subject);
  fields[TESTED] = put_tested(discriminant, part, mode);
  uint64_t *place;
  if (!find_place(ada_extended_key(ada_named_key("site"), fields, SITE_FIELDS), &place))
    *place = put_fields(fields, SITE_FIELDS);
  return ada_constant(value_mode(), ada_value_of_unsigned(*place << LINE_BITS | line));
}

static ada_expr *text(const char *string) {
  return ada_symbol(ADA_OP_STRING, string);
}

static ada_expr *field_of(ada_expr *record, uint64_t index) {
  return ada_load_at(ada_unsigned_mode(FIELD_BYTES), record, index * FIELD_BYTES);
}

static ada_expr *follow(ada_expr *start, ada_expr *record, uint64_t index) {
  return ada_binary(ADA_OP_ADVANCE, start, field_of(record, index));
}

static ada_expr *byte_at(ada_expr *at) {
  return ada_load_at(ada_unsigned_mode(1), at, 0);
}

static ada_expr *narrow_value(ada_expr *at, ada_expr *width) {
  ada_expr *spare = ada_binary(ADA_OP_SUBTRACT, ada_size((uint64_t)8 * VALUE_BYTES),
                               ada_binary(ADA_OP_MULTIPLY, width, ada_size(8)));
  ada_expr *whole = ada_load_at(value_mode(), at, 0);
  return ada_binary(ADA_OP_SHIFT_RIGHT,
                    ada_host.is_big_endian ? whole : ada_binary(ADA_OP_SHIFT_LEFT, whole, spare),
                    spare);
}

static ada_routine *name_routine(void) {
  ada_routine *routine =
      ada_new_routine(NULL, "name", ada_pointer_mode(),
                      ADA_ROUTINE_COLD | ADA_ROUTINE_COMMON | ADA_ROUTINE_UNSANITIZED);
  ada_expr *at = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *width = ada_new_parameter(routine, ada_size_mode());
  ada_expr *value = ada_new_parameter(routine, value_mode());
  ada_expr *first = ada_advance(at, 1);
  ada_expr *span = ada_binary(ADA_OP_ADVANCE, first, width);
  ada_block *loop = ada_while(&routine->body, ada_is_nonzero(byte_at(at)));
  ada_expr *rank = ada_binary(ADA_OP_SUBTRACT, value, narrow_value(first, width));
  ada_return(ada_if(loop, ada_binary(ADA_OP_AT_MOST, rank, narrow_value(span, width))),
             ada_binary(ADA_OP_ADVANCE, span, width));
  ada_assign(loop, at, ada_binary(ADA_OP_ADVANCE, at, byte_at(at)));
  ada_return(&routine->body, first);
  return routine;
}

static ada_expr *has_flag(ada_expr *tested, uint64_t flag) {
  return ada_is_nonzero(ada_binary(ADA_OP_AND, field_of(tested, FLAGS), ada_size(flag)));
}

static ada_expr *choose(ada_routine *routine, ada_block *body, ada_expr *condition, const char *yes,
                        const char *no) {
  ada_expr *chosen = ada_let(routine, body, text(no));
  ada_assign(ada_if(body, condition), chosen, text(yes));
  return chosen;
}

/* HIGH is zero unless the value needs more than 64 bits, and no row is for such a value. */
static ada_expr *describe(ada_routine *routine, ada_block *body, ada_expr *start, ada_expr *site,
                          ada_expr *value, ada_expr *high) {
  ada_expr *snprintf = ada_symbol(ADA_OP_BUILTIN, "snprintf");
  ada_expr *find = ada_routine_address(name_routine());
  ada_expr *tested = ada_let(routine, body, follow(start, site, TESTED));
  ada_expr *width = ada_binary(ADA_OP_AND, field_of(tested, FLAGS), ada_size(UINT8_MAX));
  ada_expr *literal =
      ada_let(routine, body,
              ADA_CALL(ada_pointer_mode(), find, follow(start, tested, LITERALS), width, value));
  ada_expr *live =
      ada_let(routine, body,
              ADA_CALL(ada_pointer_mode(), find, follow(start, tested, VARIANTS), width, value));

  ada_expr *number = ada_new_buffer(routine, NUMBER_BYTES, 1);
  ada_expr *form = choose(routine, body, has_flag(tested, IS_SIGNED), "%.0llu%lld", "%.0llu%llu");
  ada_expr *format =
      choose(routine, body, ada_is_nonzero(byte_at(live)),
             "discriminant check failed: '%s' is read, but '%s' is %s%s%s%s and '%s' is live",
             "discriminant check failed: '%s' is read, but '%s' is %s%s%s%s and no member is live");
  ada_block *if_wide = ada_if(body, ada_is_nonzero(high));
  ada_assign(if_wide, form, text("0x%llx%016llx"));
  ada_assign(if_wide, format, text("discriminant check failed: '%s' is read, but '%s' is %s"));
  ada_assign(if_wide, literal, text(""));
  ada_assign(ada_if(body, ada_unary(ADA_OP_NOT, has_flag(tested, IS_READ))), format,
             text("discriminant check failed: the value breaks the constraint of '%s', since '%s' "
                  "is %s%s%s%s"));
  ada_perform(
      body, ADA_CALL(ada_int_mode(), snprintf, number, ada_size(NUMBER_BYTES), form, high, value));

  ada_expr *is_named = ada_is_nonzero(byte_at(literal));
  ada_expr *opening = choose(routine, body, is_named, " (", "");
  ada_expr *closing = choose(routine, body, is_named, ")", "");
  ada_expr *message = ada_new_buffer(routine, MESSAGE_BYTES, 1);
  ada_perform(body, ADA_CALL(ada_int_mode(), snprintf, message, ada_size(MESSAGE_BYTES), format,
                             follow(start, site, SUBJECT), follow(start, tested, NAME), number,
                             opening, literal, closing, live));
  return message;
}

static unsigned ending(void) {
  return ada_options.recover ? 0 : ADA_ROUTINE_NO_RETURN;
}

static ada_routine *report_routine(void) {
  const char *name = ada_name_for_failure("check_failed");
  ada_routine *routine = ada_find_routine(ada_named_key(name));
  if (routine)
    return routine;
  routine =
      ada_new_routine(ada_named_key(name), name, ada_void_mode(),
                      ADA_ROUTINE_COLD | ADA_ROUTINE_COMMON | ADA_ROUTINE_UNSANITIZED | ending());
  ada_expr *number = ada_new_parameter(routine, value_mode());
  ada_expr *value = ada_new_parameter(routine, value_mode());
  ada_expr *high = ada_new_parameter(routine, value_mode());
  ada_expr *start = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *site = ada_let(routine, &routine->body,
                           ada_binary(ADA_OP_ADVANCE, start,
                                      ada_binary(ADA_OP_SHIFT_RIGHT, number, ada_size(LINE_BITS))));
  ada_expr *file = follow(start, site, FILE_NAME);
  ada_expr *subject = follow(start, site, SUBJECT);
  ada_expr *line = ada_cast(
      ada_int_mode(), ada_binary(ADA_OP_ADD, field_of(site, FIRST_LINE),
                                 ada_binary(ADA_OP_AND, number, ada_size((1U << LINE_BITS) - 1))));
  ada_block *body =
      ada_unless_reported(&routine->body, ADA_DISCRIMINANT_CHECK, file, line, subject);
  /* Without a C library, the handler gets only the member. */
  ada_fail(body, ADA_DISCRIMINANT_CHECK, file, line,
           ada_host.is_hosted ? describe(routine, body, start, site, value, high) : subject);
  return routine;
}

static ada_expr *block_address(void) {
  return ada_static_variable("checks", ADA_IN_UNIT, 1);
}

ada_routine *ada_failure_routine(ada_mode mode, bool takes_address) {
  ada_key key = ADA_KEY("fail", mode.kind, mode.bytes, takes_address);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  /* Were it cold, each caller would get a cold part with unwind data of its own. */
  routine = ada_new_routine(key, "fail", ada_void_mode(), ADA_ROUTINE_OUT_OF_LINE | ending());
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
  ada_perform(&routine->body,
              ADA_CALL(ada_void_mode(), ada_routine_address(report_routine()), number,
                       ada_cast(value_mode(), value), high, block_address()));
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
