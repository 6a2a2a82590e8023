/* All that an operand reaches through followed pointers, at compile time. */
#ifndef ADA_CORE_OPERATIONS_TARGETS_H
#define ADA_CORE_OPERATIONS_TARGETS_H

#include "core/model/model.h"

typedef struct ada_targets {
  ADA_VECTOR(const ada_type *) holders; /* the records that hold such a pointer */
  ADA_VECTOR(const ada_follow *) follows;
} ada_targets;

/* It does not look into a type that has its own function for OPERATION. ADA_OVERRIDE_COUNT stands
   for none. It freezes what it reaches. */
ada_targets ada_targets_of(const ada_type *type, ada_override_kind operation);

#endif
