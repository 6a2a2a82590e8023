/* What a call of a function means, in the quantities of that function. Those that are marked
   is_entry a caller can evaluate for itself. */
#ifndef ADA_CORE_FLOW_SUMMARY_SUMMARY_H
#define ADA_CORE_FLOW_SUMMARY_SUMMARY_H

#include "core/flow/state/aliasing.h"

typedef enum ada_use_kind { ADA_USE_READ, ADA_USE_ADDRESS, ADA_USE_STORE } ada_use_kind;

/* An access that only the callers can judge. Each function that passes it on has a precondition for
 * it. */
typedef struct ada_deferred_use {
  ada_use_kind kind;
  ada_location location;
  bool may_write;
  bool may_be_right;           /* under some call */
  struct ada_finding *finding; /* stands unless it may be right */
  bool is_reported;            /* as unguarded, at some call */
  bool is_dead;                /* it is wrong unless a caller goes on to set the tag */
  void *context;               /* the checker's own */
} ada_deferred_use;

typedef struct ada_precondition {
  ada_deferred_use *use;
  ada_claim claim;       /* with the discriminant as its dynamic value */
  ada_quantity *stored;  /* by a store, if a caller can evaluate it */
  ada_bounds bounds;     /* these hold where the access runs */
  ada_bounds conditions; /* it runs if these hold */
  bool is_optional;      /* no such conditions are known */
  bool is_late;          /* code that is not seen may run between the call and the access */
} ada_precondition;

typedef struct ada_summary {
  ADA_VECTOR(ada_precondition) preconditions;
  ada_regions retagged; /* the tags that it may store through a parameter */
  bool returns;

  /* On return. */
  ada_quantity *result;
  ada_bounds bounds;
  ADA_VECTOR(ada_cell) cells; /* the discriminants that it has set */
  ada_regions kept;           /* those that it has left as they were, with their unions */
  ada_escaped escaped;
} ada_summary;

/* Completes SUMMARY from the facts where the function returns. RESULT may be null. */
void ada_summarize(ada_summary *summary, const ada_facts *facts, ada_quantity *result,
                   ada_member_set tags);

/* Whether POINTER has the base of REGION, on some path. */
bool ada_may_point_into(const ada_quantity *pointer, ada_region region);
void ada_note_retagging(ada_summary *summary, const ada_change *change, ada_member_set tags);

/* The bounds on what a caller can evaluate. */
ada_bounds ada_entry_bounds(const ada_facts *facts);

#endif
