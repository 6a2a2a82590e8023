/* What the function does to an object before and after a point. */
#ifndef ADA_CORE_FLOW_ENGINE_HISTORY_H
#define ADA_CORE_FLOW_ENGINE_HISTORY_H

#include "core/flow/engine/analysis.h"

/* What a store or a call can do for a claim that the tag does not prove. A set is their union. */
typedef enum ada_effect {
  ADA_SETS_TAG = 1 << 0, /* through the object's own pointer, and perhaps to the claim's variant */
  ADA_MAY_SET_TAG = 1 << 1,       /* likewise through any pointer, or by a call that is not seen */
  ADA_STORES_PAYLOAD = 1 << 2,    /* to some variant of the union */
  ADA_MAY_STORE_PAYLOAD = 1 << 3, /* likewise, or it clears the union or is lent a variant */
  ADA_CLEARS_UNION = 1 << 4,

  /* With this in the set, the effect may also come in a later iteration of a loop. */
  ADA_IN_ANY_ITERATION = 1 << 5
} ada_effect;

ada_point ada_now(const ada_analysis *analysis);

/* Whether some path from POINT has one of EFFECTS. C often sets the tag last, so every warning that
   a later store can make wrong asks this, once the function has been visited. Like liveness it is a
   backward problem, here solved on demand. After too many questions the answer is yes. */
bool ada_is_anticipated(ada_analysis *analysis, ada_point point, const ada_claim *claim,
                        unsigned effects);

/* The latest store to the claim's tag or to BYTES, or call that may change the tag, on one path to
   the present. Null if it is not recent. */
const ada_change *ada_last_change(const ada_analysis *analysis, const ada_claim *claim,
                                  ada_region bytes);

#endif
