/* A constant table that a tag indexes: `is_container[kind]`, or the bits of `1 << kind`. What is
   known of the entry says something of the index, and the other way round. */
#ifndef ADA_CORE_FLOW_VALUES_LOOKUPS_H
#define ADA_CORE_FLOW_VALUES_LOOKUPS_H

#include "core/flow/values/quantity.h"

/* The bits under MASK of the entry at INDEX, as an unsigned value of 64 bits. */
ada_quantity *ada_look_up(ada_numbers *numbers, const ada_lookup_table *table, ada_quantity *index,
                          uint64_t mask);

/* What CONSTANT gives under each shift of that KIND. */
const ada_lookup_table *ada_table_of_shifts(ada_term_kind kind, const ada_quantity *constant);

/* The indices that give one of VALUES, and the values that INDICES give. */
ada_choices ada_indices_of(const ada_quantity *lookup, ada_choices values);
ada_choices ada_entries_at(const ada_quantity *lookup, ada_choices indices);

#endif
