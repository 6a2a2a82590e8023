/* The sanitizer's table, and the plans that use it. The address of a granule selects an entry:

     seal   a hash of the address ^ 48 bits of a hash of the bytes and SITE ^ DETAIL
     word   SITE + HINT << 48

   SITE is the address of the record of the write, and DETAIL says where in the granule that was. A
   read looks only at HINT, and goes on to a cold routine if that has a bit which the read suspects.
   An entry is believed only if its seal fits the bytes as they are then, so another granule's
   entry, a torn one and one whose bytes have changed are all ignored. There is no lock. */
#ifndef ADA_CORE_SANITIZER_ENTRIES_H
#define ADA_CORE_SANITIZER_ENTRIES_H

#include "core/code/plan.h"
#include "core/sanitizer/granules.h"

/* Of a larger granule, a fingerprint covers the piece of this size that is accessed. */
enum { ADA_PIECE_BYTES = 256 };

/* No page is smaller. */
enum { ADA_PAGE_BYTES = 4096 };

/* Each of these is a call. START is the address of the granule's first byte, and POSITION counts
   bits from there to the access. In a variant part only its piece matters. */
ada_expr *ada_enter_write(ada_granule granule, bool is_part, ada_expr *start, ada_expr *position,
                          ada_expr *site, uint16_t hint);

/* Calls JUDGE with SITE, START and POSITION if the entry's hint has any bit of SUSPECTS. */
ada_expr *ada_consult(ada_granule granule, ada_expr *start, ada_expr *position, ada_expr *site,
                      uint16_t suspects, ada_routine *judge);

/* A pair of these around a change of the granule's bytes keeps its entry true. */
ada_expr *ada_reseal(ada_granule granule, ada_expr *start);

/* Here the addresses are those of objects, from which the granules' offsets count. */
ada_expr *ada_forget(ada_granules granules, ada_expr *object);
ada_expr *ada_forget_range(ada_expr *start, ada_expr *size);
ada_expr *ada_copy_entries(ada_granules granules, ada_expr *to, ada_expr *from);

/* Copies the entries of the first plane if the blocks are of whole words, and forgets the others.
 */
ada_expr *ada_copy_range(ada_expr *to, ada_expr *from, ada_expr *size);

/* Empties the table, whose entries point into a shared object that is going away. */
ada_routine *ada_unload_routine(void);

/* A granule whose shape is known only at run time. */
typedef struct ada_any_granule {
  ada_expr *plane, *size, *key, *is_part;
} ada_any_granule;

typedef struct ada_recollection {
  ada_expr *site, *fingerprint;
  ada_expr *position; /* of the write, in a word */
} ada_recollection;

/* Returns from ROUTINE unless the granule's entry is true of it. */
ada_recollection ada_recall(ada_routine *routine, ada_any_granule granule, ada_expr *start,
                            ada_expr *position);

#endif
