/* Evaluates terms and accesses under the facts. This and calls.c are one recursion: a term may be a
   call, whose summary has loads to evaluate. */
#ifndef ADA_CORE_FLOW_ENGINE_EVALUATION_H
#define ADA_CORE_FLOW_ENGINE_EVALUATION_H

#include "core/flow/state/models.h"

typedef struct ada_evaluator {
  ada_facts facts;
  ada_numbers numbers;
  const ada_memory_model *model;
  ada_member_set tags; /* what the unit's discriminants depend on */
  bool has_run_unseen; /* some path so far has called code that is not in the unit */
  bool has_diverged;   /* a call has not returned */
  ADA_VECTOR(const ada_body *) callees; /* in the order of their bits in a former tag */

  /* While a discriminant is evaluated: its object, and what it has been read from so far. */
  ada_quantity *self;
  ada_region tag;
} ada_evaluator;

/* An access, evaluated. */
typedef struct ada_lvalue {
  ada_region region;
  ada_claims claims;
  size_t inherited; /* so many of them come with the pointer, and the rest from its own name */
} ada_lvalue;

ada_quantity *ada_evaluate(ada_evaluator *evaluator, const ada_term *term);
ada_region ada_region_of(ada_evaluator *evaluator, ada_place place);
ada_lvalue ada_lvalue_of(ada_evaluator *evaluator, const ada_access *access);
ada_quantity *ada_load_from(ada_evaluator *evaluator, ada_region region, unsigned bits,
                            bool is_signed);

/* Where the content of a variable that varies is kept. */
ada_region ada_home_of(ada_evaluator *evaluator, const ada_variable *variable);
void ada_set_variable(ada_evaluator *evaluator, ada_variable *variable, ada_quantity *value);

/* Gives a cell to each of TAGS in the object at ADDRESS. */
void ada_load_tags(ada_evaluator *evaluator, ada_quantity *address, ada_inner_tags tags);

/* Binds the parameters. */
void ada_enter(ada_evaluator *evaluator, const ada_graph *graph);

/* The present value of the discriminant that governs a claim, or null. */
ada_quantity *ada_discriminant_of(ada_evaluator *evaluator, const ada_claim *claim);

#endif
