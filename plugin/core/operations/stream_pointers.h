/* Followed pointers in a stream. One that may be null is a Boolean, and then what it designates. A
   string has its bounds, as from String'Output. Counted elements have only the count before them.
 */
#ifndef ADA_CORE_OPERATIONS_STREAM_POINTERS_H
#define ADA_CORE_OPERATIONS_STREAM_POINTERS_H

#include "core/operations/wire.h"

/* The step `pointer` of a wire. */
void ada_stream_pointer(ada_walk *walk, ada_pair pair);

/* Calls a READ that allocates, with ARGUMENTS of which the first is the stream, and yields its
   status. If it fails, all that it took is freed. The SIZE bytes of TARGET have been saved at
   SAVED. */
ada_expr *ada_call_allocating_read(ada_routine *caller, ada_routine *read, ada_exprs arguments,
                                   ada_slot target, ada_expr *saved, ada_expr *size);

#endif
