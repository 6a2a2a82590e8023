/* The live bits of a small record, as masks that its discriminants look up. An object that is known
   to have all its bytes can so be compared or hashed with no branch on its variant. */
#ifndef ADA_CORE_CODE_MASK_TABLE_H
#define ADA_CORE_CODE_MASK_TABLE_H

#include "core/code/plan.h"

enum { ADA_TABLE_WORD_BYTES = 8, ADA_MOST_TABLE_WORDS = 4 };

/* Adding a mask to a float's magnitude carries into its sign if it is not zero, or is a NaN. */
typedef enum ada_mask_kind {
  ADA_MASK_LIVE, /* without the signs of floats */
  ADA_MASK_MAGNITUDES,
  ADA_MASK_SIGNS,
  ADA_MASK_NAN_CARRIES,
  ADA_MASK_KINDS
} ada_mask_kind;

typedef struct ada_row {
  uint64_t masks[ADA_MOST_TABLE_WORDS][ADA_MASK_KINDS];
  uint64_t live_bytes; /* as far as the last live one */
} ada_row;

/* A discriminant's values from LOW on have a place each, and all others share one after those. */
typedef struct ada_axis {
  ada_value low;
  uint64_t count;
} ada_axis;

typedef struct ada_mask_table {
  const ada_type *type;
  size_t words;
  ADA_VECTOR(ada_axis) axes;
  ADA_VECTOR(ada_row) rows;
} ada_mask_table;

/* Null unless the type is a small one with variants, all of plain components. */
const ada_mask_table *ada_mask_table_of(const ada_type *type);

ada_expr *ada_row_index(const ada_mask_table *table, ada_routine *routine, ada_block *block,
                        ada_exprs discriminants);

/* The mask in the row at INDEX. It is a constant if INDEX is, or if all rows agree. */
ada_expr *ada_mask_at(const ada_mask_table *table, ada_expr *index, size_t word,
                      ada_mask_kind kind);

/* A word of the object at BASE, with zeros for any bytes past the first READABLE. */
ada_expr *ada_load_word(ada_expr *base, size_t word, uint64_t readable);

/* The mask of the bits that decide equality in VALUE: the sign of a zero does not. */
ada_expr *ada_deciding_bits(const ada_mask_table *table, ada_expr *index, size_t word,
                            ada_expr *value);

/* Not zero if VALUE holds a live NaN. */
ada_expr *ada_nan_bits(const ada_mask_table *table, ada_expr *index, size_t word, ada_expr *value);

#endif
