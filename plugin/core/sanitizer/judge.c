#include "core/sanitizer/judge.h"

#include "core/base/options.h"
#include "core/operations/raise.h"
#include "core/sanitizer/shorthand.h"
#include "core/sanitizer/entries.h"

/* A record holds `agreeing`, these numbers of 32 bits, and the addresses of its file and path. */
typedef enum number {
  LINE,
  SIZE,
  SHAPE,
  FIELD,
  BITS,
  WORDS_BEFORE,
  WORDS,
  SELECTIONS,
  NUMBER_COUNT = 10
} number;

/* The bytes of SHAPE. */
typedef enum shape { PLANE, KEY_IN_WORDS, IS_PART, NATURE } shape;

enum { IS_FIELD = 1 << 7 }; /* in the byte of PLANE */
enum { NUMBER_BYTES = 4, INDEX_BITS = 12, LAST_BIT = 63, MESSAGE_BYTES = 1024 };
enum { NUMBERS_AT = 8, FILE_AT = NUMBERS_AT + NUMBER_COUNT * NUMBER_BYTES };

uint64_t ada_bit_of_member(size_t index) {
  return (uint64_t)1 << (index < LAST_BIT ? index : LAST_BIT);
}

ada_expr *ada_record_of(const ada_touch *touch) {
  ada_position position = ada_host.position(touch->location);
  uint32_t numbers[NUMBER_COUNT] = {
      [LINE] = (uint32_t)position.line,
      [SIZE] = touch->granule.size < UINT32_MAX ? (uint32_t)touch->granule.size : UINT32_MAX,
      [SHAPE] = (touch->granule.plane | (touch->is_field ? IS_FIELD : 0)) << 8 * PLANE |
                (uint32_t)(touch->granule.key / ADA_WORD_BYTES) << 8 * KEY_IN_WORDS |
                (uint32_t)touch->is_part << 8 * IS_PART | touch->nature << 8 * NATURE,
      [FIELD] = touch->field ? (uint32_t)ada_hash_of(touch->field) : 0,
      [BITS] = (uint32_t)touch->bits,
      [WORDS_BEFORE] = touch->words_before,
      [WORDS] = touch->words};
  for (size_t i = 0; i < ADA_MOST_SELECTIONS && touch->selections[i].type; i++)
    numbers[SELECTIONS + i] = ada_identity_of(touch->selections[i].type) << INDEX_BITS |
                              touch->selections[i].index % (1U << INDEX_BITS);
  ada_exprs members = ADA_LIST(wide(touch->agreeing));
  ada_key key =
      ADA_KEY("site", ADA_TEXT_PART(position.file), ADA_TEXT_PART(touch->path), touch->agreeing);
  for (size_t i = 0; i < NUMBER_COUNT; i++) {
    ADA_PUSH(members, ada_number(ada_unsigned_mode(NUMBER_BYTES), numbers[i]));
    key = ADA_EXTENDED_KEY(key, (uint32_t)numbers[i]);
  }
  ADA_PUSH(members, ada_symbol(ADA_OP_STRING, position.file));
  ADA_PUSH(members, ada_symbol(ADA_OP_STRING, touch->path));
  return ada_static_constant(key, "site", members);
}

static ada_expr *number_of(ada_expr *record, uint64_t which) {
  return ada_load_at(ada_unsigned_mode(NUMBER_BYTES), record, NUMBERS_AT + which * NUMBER_BYTES);
}

static ada_expr *shape_of(ada_expr *record, shape which) {
  return BY(AND, BY(SHIFT_RIGHT, number_of(record, SHAPE), (uint64_t)8 * which), UINT8_MAX);
}

static ada_expr *file_of(ada_expr *record) {
  return ada_load_at(ada_pointer_mode(), record, FILE_AT);
}

static ada_expr *path_of(ada_expr *record) {
  return ada_load_at(ada_pointer_mode(), record, FILE_AT + ada_host.pointer_bytes);
}

static ada_expr *line_of(ada_expr *record) {
  return ada_cast(ada_int_mode(), number_of(record, LINE));
}

static void accept_if(ada_block *block, ada_expr *condition) {
  ada_return(ada_if(block, condition), NULL);
}

static ada_expr *are_same(ada_expr *read, ada_expr *write, number which) {
  return OF(EQUAL, number_of(read, which), number_of(write, which));
}

/* Whether both go through one union, but by different members. */
static ada_expr *part_ways(ada_expr *read, size_t read_level, ada_expr *write, size_t write_level) {
  ada_expr *difference =
      OF(XOR, number_of(read, SELECTIONS + read_level), number_of(write, SELECTIONS + write_level));
  return BY(LESS, BY(SUBTRACT, difference, 1), (1U << INDEX_BITS) - 1);
}

static void accept_agreeing_members(ada_routine *routine, ada_expr *read, ada_expr *write) {
  ada_expr *any = ada_truth(false);
  for (size_t i = 0; i < ADA_MOST_SELECTIONS; i++)
    for (size_t j = 0; j < ADA_MOST_SELECTIONS; j++)
      any = OF(OR_ELSE, any, part_ways(read, i, write, j));
  accept_if(&routine->body, ada_unary(ADA_OP_NOT, any));
  ada_block *block = ada_if(&routine->body, part_ways(read, 0, write, 0));
  ada_expr *index =
      ada_let(routine, block, BY(AND, number_of(write, SELECTIONS), (1U << INDEX_BITS) - 1));
  ada_assign(ada_if(block, OF(LESS, wide(LAST_BIT), index)), index, wide(LAST_BIT));
  accept_if(block,
            ada_is_nonzero(BY(AND, OF(SHIFT_RIGHT, ada_load_at(wide_mode(), read, 0), index), 1)));
}

static ada_any_granule granule_of(ada_expr *read) {
  return (ada_any_granule){BY(AND, shape_of(read, PLANE), IS_FIELD - 1), number_of(read, SIZE),
                           BY(MULTIPLY, shape_of(read, KEY_IN_WORDS), ADA_WORD_BYTES),
                           ada_is_nonzero(shape_of(read, IS_PART))};
}

/* Sets a byte if a word holds something other than zero that went through the member of a write. */
static ada_routine *witness_routine(void) {
  ada_routine *routine =
      ada_new_routine(NULL, "witness", ada_void_mode(), ADA_ROUTINE_COLD | ADA_ROUTINE_UNSANITIZED);
  ada_expr *read = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *write = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *word = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *found = ada_new_parameter(routine, ada_pointer_mode());
  ada_recollection other = ada_recall(routine, granule_of(read), word, ada_size(0));
  ada_expr *agrees =
      OF(AND_THEN, ada_is_nonzero(other.fingerprint), are_same(write, other.site, SELECTIONS));
  ada_assign(ada_if(&routine->body, agrees), ada_load_at(ada_unsigned_mode(1), found, 0), wide(1));
  return routine;
}

/* Zeros may as well have come from calloc or memset, unless the rest of their member is still
 * there. */
static void accept_lone_zeros(ada_routine *routine, ada_block *block, ada_expr *read,
                              ada_expr *start, ada_expr *write) {
  ada_expr *found = ada_new_buffer(routine, 1, 1);
  ada_expr *is_found = ada_load_at(ada_unsigned_mode(1), found, 0);
  ada_expr *size = as_number(number_of(read, SIZE));
  ada_expr *word =
      ada_let(routine, block,
              OF(SUBTRACT, as_number(start), OF(MULTIPLY, size, number_of(read, WORDS_BEFORE))));
  ada_expr *end =
      ada_let(routine, block, OF(ADD, word, OF(MULTIPLY, size, number_of(read, WORDS))));
  ada_assign(block, is_found, wide(0));
  ada_block *loop = ada_while(block, OF(LESS, word, end));
  ada_expr *is_in_page = BY(LESS, OF(XOR, word, as_number(start)), ADA_PAGE_BYTES);
  ada_perform(
      ada_if(loop, is_in_page),
      invoke(witness_routine(), ADA_LIST(read, write, ada_cast(ada_pointer_mode(), word), found)));
  ada_assign(loop, word, OF(ADD, word, size));
  accept_if(block, BY(EQUAL, is_found, 0));
}

/* What C programs do with unions that nothing describes. */
static void accept_idioms(ada_block *block, ada_expr *read, ada_expr *position,
                          ada_recollection write) {
  ada_expr *first = widened(position);
  ada_expr *end_of_write = OF(ADD, write.position, number_of(write.site, BITS));
  accept_if(block, OF(OR_ELSE, OF(AT_MOST, end_of_write, first),
                      OF(AT_MOST, OF(ADD, first, number_of(read, BITS)), write.position)));

  /* A scalar member that is set to zero clears the others. */
  ada_expr *size_in_bits = BY(MULTIPLY, widened(number_of(read, SIZE)), 8);
  ada_expr *bits_above = ada_host.is_big_endian
                             ? OF(ADD, OF(SUBTRACT, wide(64), size_in_bits), write.position)
                             : OF(SUBTRACT, wide(64), end_of_write);
  accept_if(ada_if(block, BY(LESS, shape_of(write.site, PLANE), IS_FIELD)),
            BY(EQUAL,
               OF(SHIFT_RIGHT, OF(SHIFT_LEFT, write.fingerprint, bits_above),
                  OF(SUBTRACT, wide(64), number_of(write.site, BITS))),
               0));

  block = ada_if(block,
                 OF(AND_THEN, OF(EQUAL, first, write.position), are_same(read, write.site, BITS)));
  accept_if(block, are_same(read, write.site, FIELD));
  accept_if(block, OF(AT_MOST, wide(ADA_IS_POINTER + ADA_IS_VOID_POINTER),
                      OF(ADD, shape_of(read, NATURE), shape_of(write.site, NATURE))));
}

static ada_routine *report_routine(void) {
  ada_routine *routine =
      ada_new_routine(NULL, "report", ada_void_mode(), ADA_ROUTINE_COLD | ADA_ROUTINE_UNSANITIZED);
  ada_expr *read = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *write = ada_new_parameter(routine, ada_pointer_mode());
  ada_block *block = ada_unless_reported(&routine->body, ADA_DEAD_VARIANT, file_of(read),
                                         line_of(read), path_of(read));
  /* Without a C library, the handler gets only the member. */
  ada_expr *message = path_of(read);
  if (ada_host.is_hosted) {
    const char *format = "'%s' is read, but '%s' was written last, at %s:%d";
    message = ada_new_buffer(routine, MESSAGE_BYTES, 1);
    ada_perform(block, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_BUILTIN, "snprintf"), message,
                                ada_size(MESSAGE_BYTES), ada_symbol(ADA_OP_STRING, format),
                                path_of(read), path_of(write), file_of(write), line_of(write)));
  }
  ada_fail(block, ADA_DEAD_VARIANT, file_of(read), line_of(read), message);
  return routine;
}

ada_routine *ada_judge_routine(void) {
  const char *name = ada_name_for_failure("judge");
  ada_routine *routine = ada_find_routine(ada_named_key(name));
  if (routine)
    return routine;
  routine = ada_new_routine(ada_named_key(name), name, ada_void_mode(),
                            ADA_ROUTINE_COLD | ADA_ROUTINE_COMMON | ADA_ROUTINE_UNSANITIZED);
  ada_expr *read = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *start = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *position = ada_new_parameter(routine, ada_size_mode());
  ada_any_granule granule = granule_of(read);
  ada_recollection write = ada_recall(routine, granule, start, position);

  accept_if(&routine->body, OF(UNEQUAL, shape_of(read, IS_PART), shape_of(write.site, IS_PART)));
  accept_agreeing_members(routine, read, write.site);
  accept_idioms(ada_if(&routine->body, ada_unary(ADA_OP_NOT, granule.is_part)), read, position,
                write);
  accept_lone_zeros(routine, ada_if(&routine->body, BY(EQUAL, write.fingerprint, 0)), read, start,
                    write.site);
  ada_perform(&routine->body, invoke(report_routine(), ADA_LIST(read, write.site)));
  return routine;
}
