#include "core/code/mask_table.h"

#include "core/code/data.h"
#include "core/code/walk.h"

enum { MOST_ROWS = 256, WORD_BITS = 8 * ADA_TABLE_WORD_BYTES, WIDEST_INTEGER = 16 };

typedef struct survey {
  ada_walk walk; /* first, so that a step can get from the walk to this */
  ada_row row;
  bool has_failed;
} survey;

static void fail(ada_walk *walk) {
  ((survey *)walk)->has_failed = true;
}

static void note_end(ada_row *row, ada_slot slot) {
  uint64_t end = (slot.bit_offset + slot.bit_size + 7) / 8;
  row->live_bytes = end > row->live_bytes ? end : row->live_bytes;
}

static void add_bits(ada_row *row, ada_slot slot) {
  for (uint64_t bit = slot.bit_offset; bit < slot.bit_offset + slot.bit_size; bit++) {
    uint64_t in_byte = ada_host.is_big_endian != slot.is_reversed ? 7 - bit % 8 : bit % 8;
    row->masks[bit / WORD_BITS][ADA_MASK_LIVE] |=
        UINT64_C(1) << (ada_shift_of(bit % WORD_BITS / 8, ADA_TABLE_WORD_BYTES) + in_byte);
  }
  note_end(row, slot);
}

/* IEEE binary32 or binary64, inside one word. */
static bool add_float(ada_row *row, ada_slot slot) {
  uint64_t first = slot.bit_offset % WORD_BITS;
  if (!slot.subtype->type->fraction_bits || slot.is_reversed || first + slot.bit_size > WORD_BITS)
    return false;
  uint64_t shift = ada_host.is_big_endian ? WORD_BITS - first - slot.bit_size : first;
  uint64_t sign = UINT64_C(1) << (slot.bit_size - 1);
  uint64_t *masks = row->masks[slot.bit_offset / WORD_BITS];
  masks[ADA_MASK_LIVE] |= (sign - 1) << shift;
  masks[ADA_MASK_MAGNITUDES] |= (sign - 1) << shift;
  masks[ADA_MASK_SIGNS] |= sign << shift;
  masks[ADA_MASK_NAN_CARRIES] |= ((UINT64_C(1) << slot.subtype->type->fraction_bits) - 1) << shift;
  note_end(row, slot);
  return true;
}

static bool survey_whole(ada_walk *walk, ada_pair pair) {
  if (pair.self.subtype->type->traits & (ADA_HAS_GAPS | ADA_HAS_FLOAT))
    return false;
  add_bits(&((survey *)walk)->row, pair.self);
  return true;
}

static void survey_scalar(ada_walk *walk, ada_pair pair) {
  ada_row *row = &((survey *)walk)->row;
  if (pair.self.subtype->type->kind != ADA_FLOAT)
    add_bits(row, pair.self);
  else if (!add_float(row, pair.self))
    fail(walk);
}

static void survey_record(ada_walk *walk, ada_pair pair) {
  (void)pair;
  fail(walk);
}

static const ada_steps steps = {.whole = survey_whole,
                                .scalar = survey_scalar,
                                .record = survey_record,
                                .own_routine_traits = ADA_HAS_DISCRIMINANTS,
                                .before_loop = fail};

/* The walk takes the live variants alone, since the discriminants are constants. */
static bool add_row(ada_mask_table *table, uint64_t index) {
  const ada_type *type = table->type;
  ada_routine unused = {0};
  survey state = {.walk = {.steps = &steps, .routine = &unused, .block = &unused.body}};
  ada_frame frame = {
      {ada_slot_at(ada_base_subtype(type), ada_new_parameter(&unused, ada_pointer_mode())), {0}},
      {0}};
  ADA_EACH (i, table->axes) {
    ada_axis axis = table->axes.items[i];
    ADA_PUSH(frame.discriminants,
             ada_constant(ada_integer_mode(WIDEST_INTEGER + 1, true),
                          ada_value_plus(axis.low, (int64_t)(index % (axis.count + 1)))));
    index /= axis.count + 1;
    if (ada_is_checked(type))
      add_bits(&state.row, ada_discriminant_slot(frame.pair.self, type->discriminants.items[i]));
  }
  ada_walk_list(&state.walk, &frame, &type->list);
  ADA_PUSH(table->rows, state.row);
  return !state.has_failed;
}

static ada_choices named_values(const ada_type *type, const ada_discriminant *discriminant) {
  ada_ranges named = {0};
  for (size_t i = 0; i <= type->fields.count; i++) {
    const ada_variant_part *part = (i ? type->fields.items[i - 1] : type->root)->part;
    for (size_t j = 0; part && part->discriminant == discriminant && j < part->variants.count;
         j++) {
      const ada_variant *variant = part->variants.items[j];
      for (size_t k = 0; !variant->is_others && k < variant->choices.count; k++)
        ADA_PUSH(named, variant->choices.items[k]);
    }
  }
  return ada_choices_of(named);
}

static bool add_axis(ada_mask_table *table, const ada_discriminant *discriminant) {
  ada_choices named = named_values(table->type, discriminant);
  ada_axis axis = {ada_value_of(0), 0};
  if (named.count && discriminant->subtype->type->kind == ADA_BOOLEAN) {
    axis.count = 1;
  } else if (named.count) {
    ada_value last = ada_value_subtract(named.items[named.count - 1].high, named.items[0].low);
    if (mpz_cmp_ui(last, MOST_ROWS - 1) >= 0)
      return false;
    axis = (ada_axis){named.items[0].low, ada_value_bits(last) + 1};
  }
  ADA_PUSH(table->axes, axis);
  /* Values that the raw integer lacks would be confused with ones that it has. */
  return !ada_is_checked(table->type) ||
         ada_choices_within(named, ada_capacity_of(ada_storage_of(discriminant)));
}

static bool fill_table(ada_mask_table *table) {
  const ada_type *type = table->type;
  const unsigned obstacles = ADA_HAS_EQUAL_OVERRIDE | ADA_HAS_HASH_OVERRIDE | ADA_HAS_SHARED |
                             ADA_HAS_LENGTH | ADA_HAS_FOLLOWED_POINTER;
  if (!type->is_annotated || !type->list.parts.count || type->is_computed ||
      type->traits & obstacles || table->words > ADA_MOST_TABLE_WORDS)
    return false;
  uint64_t rows = 1;
  ADA_EACH (i, type->discriminants)
    if (!add_axis(table, type->discriminants.items[i]) ||
        (rows *= table->axes.items[i].count + 1) > MOST_ROWS)
      return false;
  for (uint64_t i = 0; i < rows; i++)
    if (!add_row(table, i))
      return false;
  return true;
}

const ada_mask_table *ada_mask_table_of(const ada_type *type) {
  static ada_table tables;
  ada_mask_table *table = ada_table_get(&tables, type);
  if (!table) {
    table = ADA_NEW(ada_mask_table);
    *table = (ada_mask_table){
        .type = type, .words = (type->size + ADA_TABLE_WORD_BYTES - 1) / ADA_TABLE_WORD_BYTES};
    if (!fill_table(table))
      table->words = 0;
    ada_table_put(&tables, type, table);
  }
  return table->words ? table : NULL;
}

ada_expr *ada_row_index(const ada_mask_table *table, ada_routine *routine, ada_block *block,
                        ada_exprs discriminants) {
  ada_expr *index = ada_size(0);
  uint64_t stride = 1;
  ADA_EACH (i, table->axes) {
    ada_axis axis = table->axes.items[i];
    ada_expr *value = discriminants.items[i];
    ada_mode mode = ada_unsigned_mode(value->mode.bytes);
    ada_expr *place = ada_new_variable(routine, mode);
    ada_assign(block, place,
               ada_binary(ADA_OP_SUBTRACT, ada_cast(mode, value), ada_constant(mode, axis.low)));
    ada_expr *last = ada_number(mode, (int64_t)axis.count);
    ada_assign(ada_if(block, ada_binary(ADA_OP_LESS, last, place)), place, last);
    index =
        ada_binary(ADA_OP_ADD, index,
                   ada_binary(ADA_OP_MULTIPLY, ada_cast(ada_size_mode(), place), ada_size(stride)));
    stride *= axis.count + 1;
  }
  return ada_let(routine, block, index);
}

static ada_expr *word_of(uint64_t bits) {
  return ada_constant(ada_unsigned_mode(ADA_TABLE_WORD_BYTES), ada_value_of_unsigned(bits));
}

static bool varies(const ada_mask_table *table, size_t word, size_t kind) {
  ADA_EACH (i, table->rows)
    if (table->rows.items[i].masks[word][kind] != table->rows.items[0].masks[word][kind])
      return true;
  return false;
}

/* In memory the table goes column by column, so that an index needs no multiplication. */
ada_expr *ada_mask_at(const ada_mask_table *table, ada_expr *index, size_t word,
                      ada_mask_kind kind) {
  if (ada_is_constant(index) || !varies(table, word, kind))
    return word_of(table->rows.items[ada_is_constant(index) ? ada_value_bits(index->value) : 0]
                       .masks[word][kind]);
  ada_exprs cells = {0};
  uint64_t offset = 0;
  for (size_t column = 0; column < table->words * ADA_MASK_KINDS; column++) {
    size_t its_word = column / ADA_MASK_KINDS;
    size_t its_kind = column % ADA_MASK_KINDS;
    if (its_word == word && its_kind == kind)
      offset = cells.count * ADA_TABLE_WORD_BYTES;
    size_t count = varies(table, its_word, its_kind) ? table->rows.count : 0;
    for (size_t i = 0; i < count; i++)
      ADA_PUSH(cells, word_of(table->rows.items[i].masks[its_word][its_kind]));
  }
  ada_expr *start = ada_static_constant(ADA_KEY("masks", ADA_PART(table)), "masks", cells);
  return ada_load_at(ada_unsigned_mode(ADA_TABLE_WORD_BYTES),
                     ada_binary(ADA_OP_ADVANCE, start,
                                ada_binary(ADA_OP_MULTIPLY, index, ada_size(ADA_TABLE_WORD_BYTES))),
                     offset);
}

ada_expr *ada_load_word(ada_expr *base, size_t word, uint64_t readable) {
  ada_expr *value = word_of(0);
  uint64_t done = 0;
  for (uint64_t bytes = ADA_TABLE_WORD_BYTES; bytes; bytes /= 2) {
    uint64_t offset = word * ADA_TABLE_WORD_BYTES + done;
    if (offset + bytes > readable || done + bytes > ADA_TABLE_WORD_BYTES)
      continue;
    ada_expr *piece = ada_cast(value->mode, ada_load_at(ada_unsigned_mode(bytes), base, offset));
    uint64_t shift = ada_shift_of(done, ADA_TABLE_WORD_BYTES) - ada_shift_of(0, bytes);
    value = ada_binary(ADA_OP_OR, value, ada_binary(ADA_OP_SHIFT_LEFT, piece, ada_size(shift)));
    done += bytes;
  }
  return value;
}

static ada_expr *magnitudes_plus(const ada_mask_table *table, ada_expr *index, size_t word,
                                 ada_expr *value, ada_mask_kind addend) {
  return ada_binary(
      ADA_OP_ADD,
      ada_binary(ADA_OP_AND, value, ada_mask_at(table, index, word, ADA_MASK_MAGNITUDES)),
      ada_mask_at(table, index, word, addend));
}

ada_expr *ada_deciding_bits(const ada_mask_table *table, ada_expr *index, size_t word,
                            ada_expr *value) {
  return ada_binary(ADA_OP_OR, magnitudes_plus(table, index, word, value, ADA_MASK_MAGNITUDES),
                    ada_mask_at(table, index, word, ADA_MASK_LIVE));
}

ada_expr *ada_nan_bits(const ada_mask_table *table, ada_expr *index, size_t word, ada_expr *value) {
  return ada_binary(ADA_OP_AND, magnitudes_plus(table, index, word, value, ADA_MASK_NAN_CARRIES),
                    ada_mask_at(table, index, word, ADA_MASK_SIGNS));
}
