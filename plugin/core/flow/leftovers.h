/* A store to the tag leaves the old variant's bytes as they were, and C programs rely on that: they
   set the tag and then convert the value in place, or mark an object empty and then release what it
   held. */
#ifndef ADA_CORE_FLOW_LEFTOVERS_H
#define ADA_CORE_FLOW_LEFTOVERS_H

#include "core/flow/analysis.h"

typedef enum ada_leftover {
  ADA_NO_LEFTOVER,
  ADA_TO_CONVERT, /* the read is right if the function goes on to fill the new variant */
  ADA_TO_RELEASE  /* the new variant has no member */
} ada_leftover;

/* For a read of BYTES, in a variant that VERDICT finds dead. */
ada_leftover ada_leftover_in(ada_analysis *analysis, const ada_claim *claim, ada_region bytes,
                             ada_verdict verdict);

#endif
