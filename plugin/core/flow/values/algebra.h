/* Combines quantities into a normal form. Masks, shifts and narrowing casts all become slices, so
   that each way to spell a test of some bits speaks of one quantity. Any cast that remains loses
   nothing. */
#ifndef ADA_CORE_FLOW_VALUES_ALGEBRA_H
#define ADA_CORE_FLOW_VALUES_ALGEBRA_H

#include "core/flow/values/quantity.h"

/* RIGHT is null for a cast. */
ada_quantity *ada_combine(ada_numbers *numbers, ada_term_kind kind, unsigned bits, bool is_signed,
                          ada_quantity *left, ada_quantity *right);
ada_quantity *ada_converted(ada_numbers *numbers, unsigned bits, bool is_signed,
                            ada_quantity *value);

ada_quantity *ada_entry_of(ada_numbers *numbers, unsigned bits, bool is_signed,
                           const ada_lookup_table *table, ada_quantity *index);

/* CONDITION has one bit. */
ada_quantity *ada_either(ada_numbers *numbers, ada_quantity *condition, ada_quantity *if_true,
                         ada_quantity *if_false);

/* Each yields an unsigned value of 64 bits. A positive COUNT moves to the left. */
ada_quantity *ada_slice(ada_numbers *numbers, ada_quantity *whole, uint64_t mask);
ada_quantity *ada_moved(ada_numbers *numbers, ada_quantity *slice, int64_t count);

#endif
