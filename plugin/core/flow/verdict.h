/* Whether the variant that an access claims is live (B.3.3, note 11). */
#ifndef ADA_CORE_FLOW_VERDICT_H
#define ADA_CORE_FLOW_VERDICT_H

#include "core/flow/machine.h"
#include "core/flow/values.h"

typedef enum ada_verdict_kind {
  ADA_LIVE,
  ADA_DECLARED_LIVE, /* by a constraint, which a C assignment can break */
  ADA_BEING_FILLED,  /* it was written, and its discriminant is yet to be set */
  ADA_ONCE_FILLED,   /* likewise, but a function may have replaced the object */
  ADA_READ_BEFORE,   /* it is live if an earlier read was right */
  ADA_UNDECIDED,
  ADA_DEAD_BY_CONSTRAINT,
  ADA_DEAD_BY_DISCRIMINANT,
  ADA_DEAD_BY_WRITE,
  ADA_DEAD_BY_READ /* or else the earlier read was of a dead one */
} ada_verdict_kind;

typedef struct ada_verdict {
  ada_verdict_kind kind;
  ada_choices values;    /* that the discriminant can have */
  const ada_name *other; /* that was written or read */
  ada_location location; /* of what decided */
} ada_verdict;

/* Whether the facts show that the claim's variant is the one its discriminant selects. */
bool ada_is_proved(ada_machine *machine, const ada_claim *claim);
ada_verdict ada_judge(ada_machine *machine, const ada_claim *claim);

/* For `unguarded-write`. An earlier use of the variant has been judged already. */
ada_verdict ada_judge_write(ada_machine *machine, const ada_claim *claim);

/* By the value of the discriminant alone: it is dead by that, or undecided. */
ada_verdict ada_judge_by_discriminant(ada_machine *machine, const ada_claim *claim);

/* Whether some of VALUES select a member of PART. */
bool ada_selects_member(const ada_variant_part *part, ada_choices values);

#endif
