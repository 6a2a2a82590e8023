/* Volatile and atomic values (C.6). A plan works on a private copy of each, so that the object is
   accessed once, in its own width, and never merged with its neighbours. */
#ifndef ADA_CORE_CODE_SHARED_H
#define ADA_CORE_CODE_SHARED_H

#include "core/code/slot.h"

bool ada_is_shared_slot(ada_slot slot);

/* Each of these returns SLOT itself unless it is shared. A draft is a copy that is to be filled. */
ada_slot ada_snapshot(ada_routine *routine, ada_block *block, ada_slot slot);
ada_slot ada_draft(ada_routine *routine, ada_block *block, ada_slot slot);

/* Stores the draft of a shared SLOT. */
void ada_publish(ada_routine *routine, ada_block *block, ada_slot slot, ada_slot draft);

/* ada_store, for a slot that may be shared. */
void ada_store_shared(ada_routine *routine, ada_block *block, ada_slot slot, ada_expr *value);

#endif
