/* Value numbering. A quantity stands for one value of the running program, so two terms with the
   same quantity are equal. */
#ifndef ADA_CORE_FLOW_VALUES_QUANTITY_H
#define ADA_CORE_FLOW_VALUES_QUANTITY_H

#include "core/flow/ir/graph.h"

typedef struct ada_quantity ada_quantity;

/* A place, with its address evaluated. */
typedef struct ada_region {
  ada_quantity *base;
  int64_t bit_offset, bit_size;
  bool is_member;
  unsigned member; /* its number, or that of a union; zero if it has none */
} ada_region;

typedef ADA_VECTOR(ada_region) ada_regions;

/* What an access claims: that one variant of one object is live. It is a guard, evaluated. */
typedef struct ada_claim {
  ada_flow_guard *flow;
  const ada_name *name;
  ada_region part;
  ada_region tag;        /* what a stored or computed discriminant is read from */
  ada_quantity *self;    /* the address of the object that has it */
  ada_quantity *dynamic; /* or the value of any other */
  bool is_of_tag; /* the access is to the tag itself, by the name that it has in this variant */
} ada_claim;

typedef ADA_VECTOR(ada_claim) ada_claims;

const ada_variant *ada_variant_of(const ada_claim *claim);

typedef struct ada_bound {
  ada_quantity *quantity;
  ada_choices values;
  ada_quantity *same_as; /* in place of VALUES */
  ada_location location;
  bool is_masked;    /* it comes from a test of some bits, or from a table */
  bool is_if_loaded; /* it says nothing where the tag lies behind a null pointer */
  bool is_by_join;   /* it only sums up the two sides of a selection, and so says nothing of them */
} ada_bound;

typedef ADA_VECTOR(ada_bound) ada_bounds;

struct ada_quantity {
  /* These tell it from any other. */
  ada_term_kind kind;
  unsigned bits;
  bool is_signed;
  ada_quantity *left, *right; /* an unknown pointer has here those that it comes from */
  ada_quantity *condition;
  int64_t number; /* the bit offset of an address or a load, a shift, or a parameter's index */
  uint64_t mask;  /* of a slice; or how many bits a load takes, or an address designates */
  uintptr_t key;  /* the state of memory for a load; or whatever tells one unknown from another */
  ada_value value;
  const ada_variable *root; /* the object that a pointer points into */

  bool matters;    /* something is known of it, or of what it leads to */
  bool is_tag;     /* it depends on a discriminant */
  bool is_entry;   /* a caller can tell its value before the call */
  bool is_exposed; /* code that is not seen may have this pointer without being given it */
  bool is_new;     /* it points to memory that was allocated during the call */
  bool is_payload; /* it was read from a variant */
  bool is_member;
  unsigned member;       /* of a load */
  unsigned size;         /* of its expression */
  ada_location location; /* where a constant was assigned */
  ada_claims claims;     /* of the member whose address it is */
  ada_bounds *implied;   /* if it says which of two paths ran: what holds for 0, and for 1 */
  const ada_lookup_table *table;
  struct ada_filling *filling;
};

/* The quantities made so far. All zero is an empty table. */
typedef struct ada_numbers {
  ada_quantity **items;
  size_t count, capacity;
} ada_numbers;

/* A larger expression becomes opaque, which bounds the work of each question about it. */
enum { ADA_MOST_OPERATORS = 48 };

/* The one quantity that equals MODEL. */
ada_quantity *ada_numbered(ada_numbers *numbers, ada_quantity model);

/* Likewise for an operation, which takes the rest of MODEL from its operands. */
ada_quantity *ada_operation(ada_numbers *numbers, ada_quantity model);

ada_quantity *ada_fresh(unsigned bits, bool is_signed);

/* An unknown value that comes from FIRST, or from SECOND if that is not null. */
ada_quantity *ada_derived(ada_quantity *first, ada_quantity *second);
ada_quantity *ada_known(ada_numbers *numbers, unsigned bits, bool is_signed, ada_value value);
ada_quantity *ada_located(ada_quantity *quantity, ada_location location);

/* To set or clear some bits of a tag is to establish them. */
void ada_locate_bits(ada_quantity *tag, ada_location location);
ada_quantity *ada_object_address(ada_numbers *numbers, const ada_variable *variable);

/* The address designates as much as REGION has, if that is a member. */
ada_quantity *ada_address_in(ada_region region, ada_claims claims);
bool ada_may_be_pointer(const ada_quantity *quantity);

/* Whether a pointer may come from its RIGHT as well as from its LEFT. */
bool ada_has_two_origins(const ada_quantity *pointer);
void ada_set_matters(ada_quantity *quantity);

/* Whether a bound on it is worth carrying past a join or a return. */
bool ada_is_relevant(const ada_quantity *quantity);

ada_region ada_region_at(ada_quantity *pointer, int64_t bit_offset, int64_t bit_size);
bool ada_same_region(ada_region a, ada_region b);
bool ada_encloses(ada_region outer, ada_region inner);
bool ada_overlaps(ada_region a, ada_region b);

/* The least region that holds two with one base. */
ada_region ada_span_of(ada_region a, ada_region b);
bool ada_is_shared(ada_region region);

#endif
