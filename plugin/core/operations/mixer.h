/* The hash function. Each step multiplies two words and folds the halves of the product. */
#ifndef ADA_CORE_OPERATIONS_MIXER_H
#define ADA_CORE_OPERATIONS_MIXER_H

#include "core/code/slot.h"

enum { ADA_HASH_BYTES = 8 };

ada_mode ada_hash_mode(void);
ada_expr *ada_hash_word(uint64_t value);
ada_expr *ada_hash_seed(void);

/* HASH, and then the unsigned integers in ITEMS, which it empties. Narrow ones share a word. */
void ada_mix(ada_block *block, ada_expr *hash, ada_exprs *items);
ada_expr *ada_mix_bytes(ada_expr *hash, ada_expr *address, ada_expr *size);

/* One more step, after which each bit of the input has reached each of the result. */
ada_expr *ada_finish_hash(ada_expr *hash);

#endif
