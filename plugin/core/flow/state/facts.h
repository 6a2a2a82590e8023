/* What is known at one point of a function. Each list has a fixed capacity, which keeps the
   analysis linear. To forget is always safe. */
#ifndef ADA_CORE_FLOW_STATE_FACTS_H
#define ADA_CORE_FLOW_STATE_FACTS_H

#include "core/flow/values/quantity.h"

enum { ADA_MOST_CELLS = 96, ADA_MOST_BOUNDS = 64, ADA_MOST_MARKS = 64, ADA_MOST_ESCAPED = 24 };
enum { ADA_MOST_FORMER_TAGS = 6 };

/* The content of a variable or of some memory. */
typedef struct ada_cell {
  ada_region region;
  ada_quantity *content;
  bool is_tentative; /* it is trusted only until the program loads it again */
} ada_cell;

typedef enum ada_certainty {
  ADA_STALE, /* a function has had the whole object since */
  ADA_POSSIBLE,
  ADA_CERTAIN
} ada_certainty;

typedef enum ada_mark_kind {
  ADA_MARK_WRITTEN, /* a variant */
  ADA_MARK_READ,    /* likewise; it is always certain */
  ADA_MARK_RAW,     /* a write that chose no variant */
  ADA_MARK_BLANK    /* one that filled the region with zeros; it is always certain */
} ada_mark_kind;

/* An access that no discriminant accounts for. */
typedef struct ada_mark {
  ada_mark_kind kind;
  ada_certainty certainty;
  ada_region region, tag;
  ada_choices choices;
  ada_claims claims; /* of a variant, its one; else the variants that the write stayed inside */
  ada_location location;
  bool is_unread; /* it stored a value that is not zero, and nothing has used the variant */
} ada_mark;

/* The pointers that have escaped: the function has stored them or passed them on. */
typedef struct ada_escaped {
  size_t count; /* one past the capacity stands for all pointers */
  const ada_quantity *items[ADA_MOST_ESCAPED];
} ada_escaped;

/* What a tag held before some calls that may have changed it. The program has not loaded it since.
 */
typedef struct ada_former_tag {
  ada_region region;
  ada_quantity *content;
  uint64_t callees; /* a bit for each function that was called */
} ada_former_tag;

typedef struct ada_facts {
  size_t cell_count, bound_count, mark_count, former_count;
  uintptr_t epoch; /* changes whenever memory may; it is zero on entry */
  ada_escaped escaped;
  ada_former_tag former[ADA_MOST_FORMER_TAGS];
  ada_cell cells[ADA_MOST_CELLS];
  ada_bound bounds[ADA_MOST_BOUNDS];
  ada_mark marks[ADA_MOST_MARKS];
} ada_facts;

void ada_forget_all(ada_facts *facts);

/* Keeps only what no code can make false. */
void ada_forget_changeable(ada_facts *facts);
void ada_start_epoch(ada_facts *facts);
void ada_copy_facts(ada_facts *to, const ada_facts *from);

/* A compact copy, which ada_restore_facts frees. */
typedef struct ada_saved_facts ada_saved_facts;
ada_saved_facts *ada_save_facts(const ada_facts *facts);
void ada_restore_facts(ada_facts *facts, ada_saved_facts *saved);

const ada_cell *ada_find_cell(const ada_facts *facts, ada_region region);
void ada_set_cell(ada_facts *facts, ada_cell cell);
const ada_bound *ada_bound_of(const ada_facts *facts, const ada_quantity *quantity);
void ada_set_bound(ada_facts *facts, ada_bound bound);
const ada_mark *ada_find_mark(const ada_facts *facts, const ada_mark *like);
void ada_set_mark(ada_facts *facts, ada_mark mark);
void ada_escape(ada_facts *facts, const ada_quantity *pointer);
const ada_former_tag *ada_find_former_tag(const ada_facts *facts, ada_region region);
void ada_add_former_tag(ada_facts *facts, ada_former_tag tag);

/* The variant part that a mark is of, or null. */
const ada_variant_part *ada_part_of(const ada_mark *mark);

/* Whether it is dropped, not weakened, once it may be false. */
bool ada_needs_certainty(const ada_mark *mark);

/* Removes the items of a list for which CONDITION holds of ITEM, and keeps their order. */
#define ADA_REMOVE_IF(type, items, count, item, condition) \
  do {                                                     \
    size_t kept = 0;                                       \
    for (size_t at = 0; at < (count); at++) {              \
      const type *const item = &(items)[at];               \
      if (!(condition) && kept++ != at)                    \
        (items)[kept - 1] = *(item);                       \
    }                                                      \
    (count) = kept;                                        \
  } while (0)

#endif
