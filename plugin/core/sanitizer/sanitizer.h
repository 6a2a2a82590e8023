/* What the sanitizer does for each thing that a program does with memory. Each function adds the
   code that the host must insert then. */
#ifndef ADA_CORE_SANITIZER_SANITIZER_H
#define ADA_CORE_SANITIZER_SANITIZER_H

#include "core/sanitizer/event.h"

bool ada_holds_granules(const ada_type *type);

/* Whether an access to it goes through a watched union. */
bool ada_is_in_granule(const ada_name *name);

/* Whether only the variants that it goes through have it. Such an access can stand for others. */
bool ada_belongs_to_its_variants(const ada_name *name);

/* A routine that starts the run time and then runs CODE, before the program's own constructors. */
ada_routine *ada_at_start(ada_block code);
ada_routine *ada_at_unload(void);

void ada_on_read(ada_event *event);

/* The named part is written. Its own granules are for ada_on_copy or ada_on_loss. */
void ada_on_write(ada_event *event);

/* A pointer to it is made, through which anything may be written. */
void ada_on_lending(ada_event *event);

/* Nothing is known any more of the granules of the object of TYPE at PLACE. */
void ada_on_loss(ada_block *block, const ada_type *type, ada_place place);
void ada_on_loss_of_bytes(ada_block *block, ada_expr *start, ada_expr *size);
void ada_on_copy_of_bytes(ada_block *block, ada_expr *to, ada_expr *from, ada_expr *size);
void ada_on_reallocation(ada_block *code, ada_expr *old, ada_expr *block, ada_expr *size);

/* FROM is all zero if the value comes from no object. */
void ada_on_copy(ada_block *block, const ada_type *type, ada_place to, ada_place from);

#endif
