#include "core/flow/values/lookups.h"

#include "core/flow/values/patterns.h"

ada_quantity *ada_look_up(ada_numbers *numbers, const ada_lookup_table *table, ada_quantity *index,
                          uint64_t mask) {
  if (!index->value)
    return ada_operation(numbers, (ada_quantity){ADA_T_LOOKUP, 64, .left = index, .mask = mask,
                                                 .key = (uintptr_t)table, .table = table});
  uint64_t at = ada_value_bits(index->value);
  if (at >= table->count)
    return ada_fresh(64, false);
  return ada_located(ada_known(numbers, 64, false, ada_value_of_unsigned(table->items[at] & mask)),
                     index->location);
}

const ada_lookup_table *ada_table_of_shifts(ada_term_kind kind, const ada_quantity *constant) {
  static ada_map tables;
  const char *key =
      ada_format("%d %u %s", (int)kind, constant->bits, ada_value_image(constant->value));
  ada_lookup_table *table = ada_map_get(&tables, key);
  if (table)
    return table;
  ada_arena *scratch = ada_arena_use(NULL);
  table = ADA_NEW(ada_lookup_table);
  mpz_t entry;
  mpz_init(entry);
  for (unsigned count = 0; count < constant->bits; count++) {
    (kind == ADA_T_SHIFT_LEFT ? mpz_mul_2exp : mpz_fdiv_q_2exp)(entry, constant->value, count);
    ADA_PUSH(*table, ada_value_bits(entry) & ada_low_bits(constant->bits));
  }
  mpz_clear(entry);
  ada_map_put(&tables, ada_format("%s", key), table);
  ada_arena_use(scratch);
  return table;
}

static ada_value entry_at(const ada_quantity *lookup, size_t index) {
  return ada_value_of_unsigned(lookup->table->items[index] & lookup->mask);
}

ada_choices ada_indices_of(const ada_quantity *lookup, ada_choices values) {
  ada_ranges indices = {0};
  ADA_EACH (i, *lookup->table)
    if (ada_choices_contain(values, entry_at(lookup, i)))
      ADA_PUSH(indices, (ada_range){ada_value_of_unsigned(i), ada_value_of_unsigned(i)});
  return ada_choices_intersect(ada_choices_of(indices),
                               ada_choices_of_width(lookup->left->bits, lookup->left->is_signed));
}

ada_choices ada_entries_at(const ada_quantity *lookup, ada_choices indices) {
  ada_ranges entries = {0};
  ADA_EACH (i, *lookup->table)
    if (ada_choices_contain(indices, ada_value_of_unsigned(i)))
      ADA_PUSH(entries, (ada_range){entry_at(lookup, i), entry_at(lookup, i)});
  return ada_choices_of(entries);
}
