/* Which memory a store or a call may change. For a call this is the one assumption that the default
   warnings rest on: it changes an object only if it is given a way to it that is not const, if its
   body is seen to write such a member, or if the object is global or has escaped. */
#ifndef ADA_CORE_FLOW_STATE_ALIASING_H
#define ADA_CORE_FLOW_STATE_ALIASING_H

#include "core/flow/state/facts.h"

typedef ADA_VECTOR(ada_quantity *) ada_quantities;

typedef struct ada_change {
  ada_member_set members;

  /* Of a store. */
  ada_region written;
  ada_claims claims;
  bool is_unproved; /* no discriminant selects its variant, so one is yet to be set */
  bool is_text;
  ada_quantity *content;
  const ada_quantity *replaced; /* the content before, if the facts had it */

  /* Of a call. */
  ada_quantities given;       /* the pointers that it may write anything through */
  ada_quantities shown;       /* those to const, if its body is not seen */
  const ada_escaped *escaped; /* null unless it runs code that is not seen */
  ada_regions retagged;       /* where its body is seen to store a tag through a parameter */
  ada_member_set cleared;
  bool is_seen, is_barrier;
} ada_change;

bool ada_may_change(const ada_change *change, ada_region region);

/* Whether it stores text through a pointer that has no way to REGION, a member that is no
   character. The one assumption covers that as it would a call with that pointer. */
bool ada_is_out_of_the_way(const ada_change *store, const ada_escaped *escaped, ada_region region);

/* Whether it does so through the region's own pointer, as opposed to one that may be equal. */
bool ada_is_aimed_at(const ada_change *change, ada_region region);

/* How many of the pointers that a call is given lead to the region. */
size_t ada_count_ways(const ada_change *call, ada_region region);

/* Whether one of them has the base of the region. */
bool ada_any_points_into(ada_quantities pointers, ada_region region);

/* Whether code that is not seen can find the region by itself. */
bool ada_is_exposed(const ada_escaped *escaped, ada_region region);

/* Whether the two may share a bit, whatever their types. */
bool ada_may_alias(ada_region a, ada_region b);

#endif
