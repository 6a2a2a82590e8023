/* Bare unions: those that no annotation describes. Each member counts as a variant of its own. */
#ifndef ADA_CORE_MODEL_BARE_H
#define ADA_CORE_MODEL_BARE_H

#include "core/model/name.h"

/* Like ada_guards_of. NAME must have every step down from the whole object. */
ada_guards ada_bare_guards_of(const ada_name *name);

/* A union that has no name of its own is suppressed with the type around it. */
bool ada_is_in_suppressed_type(const ada_name *name);

/* Where a name lies in the union of one of its guards, and what the other members have there. */
typedef struct ada_leaf_place {
  uint64_t bit_offset, bit_size; /* of the first array on the way, if there is one */
  const ada_type *type;
  bool is_in_array;
  const char *kinships; /* an ada_kinship for each member of the union */
} ada_leaf_place;

typedef enum ada_kinship {
  ADA_UNLIKE = '.',
  ADA_UNTYPED = 'v', /* it has a pointer there, and one of the two is a `void *`; or the two members
                        are integers of one width */
  ADA_ALIKE = 'a',   /* it has a field of the same place and type */
  ADA_SHARED = 's'   /* and of the same name, as ADA_COMMON_PREFIX asks */
} ada_kinship;

/* Such as an `int` and an `unsigned`: to read one for the other is only to convert it. */
bool ada_are_twin_integers(const ada_member *a, const ada_member *b);
bool ada_is_void_pointer(const ada_type *type);
const ada_leaf_place *ada_place_in(ada_guard guard, const ada_name *name);

#endif
