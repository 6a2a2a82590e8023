/* What the sanitizer does for each thing that a program does with memory. Each function adds the
   calls that the host must make then. A name needs no annotated type here, but it must have every
   step down from the whole object. */
#ifndef ADA_CORE_SANITIZER_SANITIZER_H
#define ADA_CORE_SANITIZER_SANITIZER_H

#include "core/code/plan.h"

typedef struct ada_event {
  const ada_name *name;
  ada_location location;
  ada_exprs before, after;

  /* Variant parts, as names' handles, for which the host knows that the event is redundant. */
  ADA_VECTOR(ada_handle) settled;
} ada_event;

bool ada_holds_granules(const ada_type *type);

/* Whether an access to it goes through a watched union. */
bool ada_is_in_granule(const ada_name *name);

/* Whether only the variants that it goes through have it. Such an access can stand for others. */
bool ada_belongs_to_its_variants(const ada_name *name);

/* A routine that makes CALLS before the program's own constructors run. */
ada_routine *ada_at_start(ada_exprs calls);

void ada_on_read(ada_event *event);

/* The named part is written. Its own granules are for ada_on_copy or ada_on_loss. */
void ada_on_write(ada_event *event);

/* A pointer to it is made, through which anything may be written. */
void ada_on_lending(ada_event *event);

/* Nothing is known any more of the granules of the object of TYPE at ADDRESS. */
void ada_on_loss(ada_exprs *calls, const ada_type *type, ada_expr *address);
void ada_on_loss_of_bytes(ada_exprs *calls, ada_expr *start, ada_expr *size);
void ada_on_copy_of_bytes(ada_exprs *calls, ada_expr *to, ada_expr *from, ada_expr *size);
void ada_on_reallocation(ada_exprs *calls, ada_expr *old, ada_expr *block, ada_expr *size);

/* FROM is null if the value comes from no object. */
void ada_on_copy(ada_exprs *calls, const ada_type *type, ada_expr *to, ada_expr *from);

/* The address that stands for an argument or the result of FUNCTION on its way, in this thread.
   Null if what is known does not follow such a value. */
ada_expr *ada_transit(const ada_type *type, const char *function, int argument);
enum { ADA_RESULT = -1 };

#endif
