/* Where a thread leaves the entries of arguments, or of a result, for the other side of a call. The
   first says who they are for. core/sanitizer/transit.c plans its use. */
#include "runtime/builtin/builtin.h"

__thread rt_entry rt_process_transit[1 + RT_MOST_IN_TRANSIT] = {0};
