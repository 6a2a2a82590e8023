/* One thing that a statement does to an object, and the code that the sanitizer puts around it. */
#ifndef ADA_CORE_SANITIZER_EVENT_H
#define ADA_CORE_SANITIZER_EVENT_H

#include "core/sanitizer/entries.h"

typedef struct ada_event {
  const ada_name
      *name; /* it needs no annotated type, but has every step down from the whole object */
  ada_location location;
  const char *function;
  bool is_in_local; /* or in a parameter */
  bool stores_zero;
  ada_expr *stores_nonzero; /* null unless it stores an integer or a pointer that varies */
  bool is_silent;           /* it may be remembered, but is not itself reported */
  ada_block before, after;

  /* Unions, as names' handles, for which the host knows that the event is redundant. */
  ADA_VECTOR(ada_handle) settled;

  /* Those that the function is about to store. */
  ADA_VECTOR(const ada_discriminant *) tags_to_come;
} ada_event;

static inline ada_place ada_place_of(const ada_name *name) {
  return ada_sanitizer_host.place_of(name->handle);
}

#endif
