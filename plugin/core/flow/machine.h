/* Evaluates terms and accesses under the facts. */
#ifndef ADA_CORE_FLOW_MACHINE_H
#define ADA_CORE_FLOW_MACHINE_H

#include "core/flow/facts.h"

typedef struct ada_machine {
  ada_facts facts;
  ada_numbers numbers;
  ada_purpose purpose;
  ada_member_set tags; /* what the unit's discriminants depend on */
  bool has_run_unseen; /* some path so far has called code that is not in the unit */
  bool is_stuck;       /* a call has not returned */

  /* While a discriminant is evaluated: its object, and what it has been read from so far. */
  ada_quantity *self;
  ada_region tag;
} ada_machine;

/* An access, evaluated. */
typedef struct ada_reach {
  ada_region region;
  ada_claims claims;
  size_t inherited; /* so many of them come with the pointer, and the rest from its own name */
} ada_reach;

bool ada_is_lenient(const ada_machine *machine);
ada_quantity *ada_evaluate(ada_machine *machine, const ada_term *term);
ada_region ada_region_of(ada_machine *machine, ada_place place);
ada_reach ada_reach_of(ada_machine *machine, const ada_access *access);
ada_quantity *ada_load_from(ada_machine *machine, ada_region region, unsigned bits, bool is_signed);

/* Where the content of a variable that varies is kept. */
ada_region ada_home_of(ada_machine *machine, const ada_variable *variable);
void ada_set_variable(ada_machine *machine, ada_variable *variable, ada_quantity *value);

/* Gives a cell to each of TAGS in the object at ADDRESS. */
void ada_load_tags(ada_machine *machine, ada_quantity *address, ada_inner_tags tags);

/* Binds the parameters. */
void ada_enter(ada_machine *machine, const ada_graph *graph);

/* The present value of the discriminant that governs a claim, or null. */
ada_quantity *ada_discriminant_of(ada_machine *machine, const ada_claim *claim);
const ada_variant *ada_variant_of(const ada_claim *claim);

#endif
