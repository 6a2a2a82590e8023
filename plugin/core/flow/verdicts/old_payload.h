/* A store to the tag leaves the old variant's bytes as they were, and C programs rely on that:

     v->type = REAL; v->as.real = v->as.whole;    converts it
     v->type = NIL; free(v->as.text);             releases it */
#ifndef ADA_CORE_FLOW_VERDICTS_OLD_PAYLOAD_H
#define ADA_CORE_FLOW_VERDICTS_OLD_PAYLOAD_H

#include "core/flow/engine/history.h"
#include "core/flow/verdicts/verdict.h"

typedef enum ada_old_payload {
  ADA_NO_OLD_PAYLOAD,
  ADA_TO_CONVERT, /* the read is right if the function goes on to ADA_CONVERTS */
  ADA_TO_RELEASE  /* the new variant has no member, or the function has tested for the old one */
} ada_old_payload;

enum { ADA_CONVERTS = ADA_SETS_TAG | ADA_MAY_STORE_PAYLOAD };

/* For a read of BYTES, of which VERDICT speaks. */
ada_old_payload ada_old_payload_in(ada_analysis *analysis, const ada_claim *claim, ada_region bytes,
                                   ada_verdict verdict);

#endif
