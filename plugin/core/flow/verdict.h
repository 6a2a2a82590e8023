/* Whether the variant that a read claims is live (B.3.3, note 11), and what is said if it is not.
 */
#ifndef ADA_CORE_FLOW_VERDICT_H
#define ADA_CORE_FLOW_VERDICT_H

#include "core/flow/effects.h"

typedef enum ada_verdict_kind {
  ADA_LIVE,
  ADA_DECLARED_LIVE, /* by a constraint, which a C assignment can break */
  ADA_BEING_FILLED,  /* it was written, and its discriminant is yet to be set */
  ADA_ONCE_FILLED,   /* likewise, but a function may have replaced the object */
  ADA_UNDECIDED,
  ADA_DEAD_BY_CONSTRAINT,
  ADA_DEAD_BY_DISCRIMINANT,
  ADA_DEAD_BY_WRITE
} ada_verdict_kind;

typedef struct ada_verdict {
  ada_verdict_kind kind;
  ada_choices values; /* that the discriminant can have */
  const ada_name *written;
  ada_location location; /* of what decided */
} ada_verdict;

ada_verdict ada_judge(ada_machine *machine, const ada_claim *claim);
void ada_warn_wrong_variant(const ada_claim *claim, ada_verdict verdict, ada_location location);
void ada_warn_unguarded(const ada_claim *claim, ada_verdict verdict, ada_location location);

#endif
