/* Entries that go along with arguments and results. One side of a call leaves them in thread-local
   storage under a key, and the other takes them if the key is the one that it expects. */
#ifndef ADA_CORE_SANITIZER_TRANSIT_H
#define ADA_CORE_SANITIZER_TRANSIT_H

#include "core/sanitizer/entries.h"

typedef struct ada_passed {
  const ada_type *type;
  ada_place place;
} ada_passed;

typedef ADA_VECTOR(ada_passed) ada_passed_list;

/* FUNCTION is the one that gets the arguments, or null for a result. A result has no name in its
   key, so that a tail call can pass it on untouched. */
void ada_send(ada_block *block, ada_passed_list values, const char *function);
void ada_receive(ada_block *block, ada_passed_list values, const char *function);

/* Keeps what was sent earlier from being taken for the result of the next call. */
void ada_send_nothing(ada_block *block);

#endif
