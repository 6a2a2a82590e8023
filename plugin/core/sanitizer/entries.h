/* What is known of the granules of an object, wherever that is kept. For most objects it is in the
   table. A local whose address is not taken has a shadow: variables beside it, which leave it to
   the optimizers. Each function adds statements that do not branch. */
#ifndef ADA_CORE_SANITIZER_ENTRIES_H
#define ADA_CORE_SANITIZER_ENTRIES_H

#include "core/sanitizer/table.h"

typedef struct ada_shadow_entry {
  ada_entry entry;
  ada_expr *hint; /* the word, or only its hint: the optimizers cannot see that beside an address */
} ada_shadow_entry;

typedef struct ada_shadow {
  ada_granules granules;
  ada_shadow_entry *entries;
} ada_shadow;

/* An object, or a part of one. All zero stands for one that cannot be watched. */
typedef struct ada_place {
  ada_expr *base; /* with a shadow it serves only loads, and is no value */
  uint64_t offset;
  const ada_shadow *shadow;
  bool is_misaligned;
} ada_place;

/* What the sanitizer asks of the compiler, about the function at hand. */
typedef struct ada_sanitizer_host_interface {
  ada_expr *(*new_variable)(ada_mode mode);
  ada_place (*place_of)(ada_handle reference);

  /* From the start of WHOLE to that of its PART. Returns false if that is no constant. */
  bool (*find_distance)(ada_handle whole, ada_handle part, uint64_t *bytes);
} ada_sanitizer_host_interface;

extern ada_sanitizer_host_interface ada_sanitizer_host;

bool ada_can_have_shadow(const ada_type *type);
const ada_shadow *ada_new_shadow(ada_granules granules);

/* OFFSET is a constant if there is a shadow. */
ada_place ada_place_after(ada_place place, ada_expr *offset);

/* In these two, PLACE is the start of the granule. BYTE is the place that rt_entry has, and
   POSITION counts bits to the read. */
void ada_enter_write(ada_block *block, const ada_touch *write, ada_place place, ada_expr *byte);
void ada_consult(ada_block *block, const ada_touch *read, ada_place place, ada_expr *position,
                 ada_expr *suspects);

/* In these, the offsets of granules count from PLACE. */
ada_entry ada_fetch(ada_granule granule, ada_place place);
void ada_keep(ada_block *block, ada_granule granule, ada_place place, ada_entry entry);
void ada_forget(ada_block *block, ada_granules granules, ada_place place);

/* Likewise, but the granules count as written by some member. */
void ada_excuse(ada_block *block, ada_granules granules, ada_place place);
void ada_forget_bytes(ada_block *block, ada_place place, uint64_t size);
void ada_copy_entries(ada_block *block, ada_granules granules, ada_place to, ada_place from);

#endif
