/* What a call of a function means, in the quantities of that function. Those that are marked
   is_entry a caller can evaluate for itself. */
#ifndef ADA_CORE_FLOW_SUMMARY_H
#define ADA_CORE_FLOW_SUMMARY_H

#include "core/flow/changes.h"

typedef enum ada_use { ADA_USE_READ, ADA_USE_ADDRESS, ADA_USE_STORE } ada_use;

/* An access whose variant only a caller can vouch for. */
typedef struct ada_origin {
  ada_use use;
  ada_location location;
  bool may_write;
  bool may_be_right;           /* under some call */
  struct ada_finding *finding; /* stands unless it may be right */
  bool is_reported;            /* as unguarded, at some call */
  bool is_dead;                /* a caller can only go on to set the tag */
} ada_origin;

typedef struct ada_need {
  ada_origin *origin;
  ada_claim claim;       /* with the discriminant as its dynamic value */
  ada_quantity *stored;  /* by a store, if a caller can evaluate it */
  ada_bounds bounds;     /* these hold where the access runs */
  ada_bounds conditions; /* it runs if these hold */
  bool is_optional;      /* no such conditions are known */
  bool is_late;          /* code that is not seen may run between the call and the access */
} ada_need;

typedef struct ada_summary {
  ADA_VECTOR(ada_need) needs;
  ada_regions retagged; /* the tags that it may store through a parameter */
  bool returns;

  /* On return. */
  ada_quantity *result;
  ada_bounds bounds;
  ADA_VECTOR(ada_cell) cells; /* the discriminants that it has set */
  ada_regions kept;           /* those that it has left as they were, with their unions */
  ada_handed_out handed_out;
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
