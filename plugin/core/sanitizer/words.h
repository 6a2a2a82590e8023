/* Accesses through a union that nothing describes. Each of its words is a granule. */
#ifndef ADA_CORE_SANITIZER_WORDS_H
#define ADA_CORE_SANITIZER_WORDS_H

#include "core/sanitizer/route.h"

/* These do nothing if there is no such union on the route. */
void ada_read_words(ada_event *event, const ada_route *route);
void ada_write_words(ada_event *event, const ada_route *route);
void ada_lend_words(ada_event *event, const ada_route *route);

#endif
