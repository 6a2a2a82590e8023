/* Value numbering. A quantity stands for one value of the running program, so two terms with the
   same quantity are equal. */
#ifndef ADA_CORE_FLOW_QUANTITY_H
#define ADA_CORE_FLOW_QUANTITY_H

#include "core/flow/flow.h"

typedef struct ada_quantity ada_quantity;

/* A place, with its address evaluated. */
typedef struct ada_region {
  ada_quantity *base;
  int64_t bit_offset, bit_size;
  bool is_member;
} ada_region;

/* A guard, with its places evaluated. */
typedef struct ada_claim {
  ada_flow_guard *flow;
  const ada_name *name;
  ada_region part;
  ada_region tag;        /* of a stored discriminant */
  ada_quantity *dynamic; /* or the value of a dynamic one */
} ada_claim;

typedef ADA_VECTOR(ada_claim) ada_claims;

typedef struct ada_packed_quantity {
  ada_quantity *discriminant;
  unsigned shift, bits;
} ada_packed_quantity;

struct ada_quantity {
  ada_term_kind kind;
  unsigned bits;
  bool is_signed;
  bool matters;  /* something is known of it, or of what it leads to */
  unsigned size; /* of its expression */
  ada_value value;
  ada_location location; /* where a constant was assigned */
  ada_quantity *left, *right;
  ada_quantity *loaded_from;
  const ada_variable *root; /* the object that a pointer points into */
  int64_t bit_offset;       /* of an address, from LEFT */
  ada_claims claims;        /* of the member whose address it is */
  ADA_VECTOR(ada_packed_quantity) tags;
};

ada_quantity *ada_fresh(unsigned bits, bool is_signed);
ada_quantity *ada_known(ada_map *numbers, unsigned bits, bool is_signed, ada_value value);
ada_quantity *ada_object_address(ada_variable *variable);
ada_quantity *ada_address_in(ada_region region, ada_claims claims);

/* RIGHT is null for a cast. NUMBERS remembers the quantities made so far. */
ada_quantity *ada_combine(ada_map *numbers, ada_term_kind kind, unsigned bits, bool is_signed,
                          ada_quantity *left, ada_quantity *right);
void ada_set_matters(ada_quantity *quantity);

ada_region ada_region_at(ada_quantity *pointer, int64_t bit_offset, int64_t bit_size);
bool ada_same_region(ada_region a, ada_region b);
bool ada_encloses(ada_region outer, ada_region inner);
bool ada_overlaps(ada_region a, ada_region b);

/* Types play no part in these: C programs set tags through casts. */
bool ada_may_alias(ada_region a, ada_region b);
bool ada_is_shared(ada_region region);

#endif
