/* The inline code for the table of last writes, which runtime/abi.h describes. Each function gives
   a call. OBJECT is the address from which the offsets of granules count. */
#ifndef ADA_CORE_SANITIZER_TABLE_H
#define ADA_CORE_SANITIZER_TABLE_H

#include "core/sanitizer/sites.h"

/* An entry away from the table. Its digest is the seal without the owner. */
typedef struct ada_entry {
  ada_expr *word, *digest;
} ada_entry;

ada_expr *ada_word_for(ada_expr *site, ada_expr *byte, uint16_t hint);
ada_expr *ada_digest_of(ada_expr *fingerprint, ada_expr *word);

/* For the high half of a word. */
ada_expr *ada_hint_mask(uint16_t hint);

/* Those bytes of the word at OFFSET that SEALED has a bit for, and zeros for the others. */
ada_expr *ada_sealed_word(ada_expr *object, uint64_t offset, uint64_t sealed);

/* Leaves the fingerprint in SUM, a variable. */
void ada_take_fingerprint(ada_block *block, ada_expr *sum, ada_expr *object, uint64_t offset,
                          uint64_t sealed);

/* Whether the module's constructors have begun. */
ada_expr *ada_has_started(void);

ada_expr *ada_table_remember(const ada_touch *write, ada_expr *start, ada_expr *word);
ada_expr *ada_table_remember_element(ada_expr *start, ada_expr *end, ada_expr *word);
ada_expr *ada_table_consult(ada_granule granule, ada_expr *start, ada_expr *position,
                            ada_expr *site, ada_expr *suspects, uint16_t expected);
ada_entry ada_table_fetch(ada_granule granule, ada_expr *object);
ada_expr *ada_table_keep(ada_granule granule, ada_expr *object, ada_entry entry);
ada_expr *ada_table_forget(ada_granules granules, ada_expr *object, uint64_t word);
ada_expr *ada_table_follow(ada_granules granules, ada_expr *to, ada_expr *from);
ada_expr *ada_table_forget_range(ada_expr *start, ada_expr *size);
ada_expr *ada_table_follow_range(ada_expr *to, ada_expr *from, ada_expr *size);

/* Whether any plan has used the table. */
bool ada_is_table_used(void);

#endif
