/* The graph of the records that hold followed pointers. An edge is such a pointer, or a component
   that holds one. A record is *recursive* if it lies on a cycle.

   Of the single pointers and records that can lead back to a record, the one that is declared last
   is walked last. Where such edges alone form a cycle, they are *links* and their records a
   *chain*:

     struct value { int kind; union { int number; struct pair *pair; }; };
     struct pair { struct value head, tail; };

   Here `pair` and `tail` are links. One routine serves a whole chain, and loops at a link.

   All that an operand reaches must have passed ada_check_targets. */
#ifndef ADA_CORE_CODE_CHAINS_H
#define ADA_CORE_CODE_CHAINS_H

#include "core/model/model.h"

typedef ADA_VECTOR(const ada_type *) ada_chain;

/* Null if TYPE is in none. */
const ada_chain *ada_chain_of(const ada_type *type);
bool ada_is_link(const ada_field *field);

/* At most one of the two is set. */
typedef struct ada_last {
  const ada_field *component;
  const ada_variant_part *part;
} ada_last;

/* What is walked after the rest of LIST, which is one of TYPE's. */
ada_last ada_last_in(const ada_type *type, const ada_component_list *list);

/* These take any type. */
bool ada_is_recursive(const ada_type *type);
bool ada_reaches_recursion(const ada_type *type);
unsigned ada_reached_traits(const ada_type *type); /* its own, and those of all that it reaches */

/* The type at the end of FOLLOW and of its elements' pointers, under all array dimensions. */
const ada_type *ada_final_target(const ada_follow *follow);

#endif
