/* What is known at one point of a function. Each list has a fixed capacity, which keeps the
   analysis linear. To forget is always safe. */
#ifndef ADA_CORE_FLOW_FACTS_H
#define ADA_CORE_FLOW_FACTS_H

#include "core/flow/quantity.h"

enum { ADA_MOST_CELLS = 96, ADA_MOST_BOUNDS = 64, ADA_MOST_MARKS = 64 };

/* The content of a variable or of some memory. */
typedef struct ada_cell {
  ada_region region;
  ada_quantity *content;
} ada_cell;

typedef struct ada_bound {
  ada_quantity *quantity;
  ada_choices values;
  ada_quantity *same_as; /* in place of VALUES */
  ada_location location;
} ada_bound;

typedef enum ada_certainty {
  ADA_STALE, /* a function has had the whole object since */
  ADA_POSSIBLE,
  ADA_CERTAIN
} ada_certainty;

/* A write that no discriminant accounts for. */
typedef struct ada_mark {
  ada_region region;
  const ada_variant_part *part; /* null for a write that chose no variant */
  ada_choices choices;
  ada_region tag;
  ada_certainty certainty;
  bool is_blank; /* it filled the region with zeros; such a mark is always certain */
  const ada_name *name;
  ada_location location;
  ada_claims within; /* of a write that chose no variant: the variants that it stayed inside */
} ada_mark;

typedef struct ada_facts {
  size_t cell_count, bound_count, mark_count;
  ada_cell cells[ADA_MOST_CELLS];
  ada_bound bounds[ADA_MOST_BOUNDS];
  ada_mark marks[ADA_MOST_MARKS];
} ada_facts;

/* facts.c */
void ada_forget_all(ada_facts *facts);

/* Keeps only what no code can make false. */
void ada_forget_changeable(ada_facts *facts);
void ada_copy_facts(ada_facts *to, const ada_facts *from);

/* Keeps what also holds in OTHER. */
void ada_join_facts(ada_facts *facts, const ada_facts *other);

/* A compact copy, which ada_restore_facts frees. */
typedef struct ada_saved_facts ada_saved_facts;
ada_saved_facts *ada_save_facts(const ada_facts *facts);
void ada_restore_facts(ada_facts *facts, ada_saved_facts *saved);

ada_quantity *ada_content_of(ada_facts *facts, ada_region region);
void ada_set_content(ada_facts *facts, ada_region region, ada_quantity *content);
const ada_bound *ada_bound_of(const ada_facts *facts, const ada_quantity *quantity);
void ada_set_bound(ada_facts *facts, ada_bound bound);
void ada_set_mark(ada_facts *facts, ada_mark mark);

/* Removes the items of a list for which CONDITION holds of ITEM, and keeps their order. */
#define ADA_REMOVE_IF(type, items, count, item, condition) \
  do {                                                     \
    size_t kept = 0;                                       \
    for (size_t at = 0; at < (count); at++) {              \
      const type *const item = &(items)[at];               \
      if (!(condition))                                    \
        (items)[kept++] = *(item);                         \
    }                                                      \
    (count) = kept;                                        \
  } while (0)

/* conditions.c */

/* LOCATION is set to the test or assignment that says so, if there is one. */
ada_choices ada_possible_values(const ada_facts *facts, const ada_quantity *quantity,
                                ada_location *location);

/* Learns that QUANTITY is one of VALUES. Returns false if it cannot be. */
bool ada_assume(ada_facts *facts, ada_quantity *quantity, ada_choices values,
                ada_location location);

#endif
