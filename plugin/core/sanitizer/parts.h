/* Accesses through a variant part, which is one granule. */
#ifndef ADA_CORE_SANITIZER_PARTS_H
#define ADA_CORE_SANITIZER_PARTS_H

#include "core/sanitizer/route.h"

void ada_read_part(ada_event *event, const ada_route *route, const ada_level *level);
void ada_write_part(ada_event *event, const ada_route *route, const ada_level *level);
void ada_forget_part(ada_block *block, const ada_level *level);

#endif
