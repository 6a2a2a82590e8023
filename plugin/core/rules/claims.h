/* Annotations that mean something only inside an annotated type, which claims them. */
#ifndef ADA_CORE_RULES_CLAIMS_H
#define ADA_CORE_RULES_CLAIMS_H

#include "core/model/model.h"

/* Marks the annotations in TYPE as dealt with, so that one mistake gives one error. */
void ada_claim_all(ada_type *type);

/* For an annotation in or on TYPE that no annotated type has claimed by the end of the unit. Every
   such annotation is offered twice, and one without an excuse is reported the second time. */
void ada_settle_unclaimed(ada_annotation *annotation, ada_type *type, bool is_on_type,
                          bool is_last_call);

#endif
