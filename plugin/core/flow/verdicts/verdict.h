/* Whether the variant that an access claims is live (B.3.3, note 11). */
#ifndef ADA_CORE_FLOW_VERDICTS_VERDICT_H
#define ADA_CORE_FLOW_VERDICTS_VERDICT_H

#include "core/flow/engine/proofs.h"
#include "core/flow/state/ranges.h"

typedef enum ada_liveness { ADA_UNDECIDED, ADA_LIVE, ADA_DEAD } ada_liveness;

typedef enum ada_ground {
  ADA_BY_DISCRIMINANT,
  ADA_BY_CONSTRAINT,   /* which a C assignment can break */
  ADA_BY_LEADING_TEST, /* the discriminant, on one path that must come here */
  ADA_BY_WRITE,        /* of a variant, since the discriminant last changed */
  ADA_BY_STALE_WRITE,  /* likewise, but a function may have replaced the object */
  ADA_BY_READ          /* provided that the earlier read was right */
} ada_ground;

typedef struct ada_verdict {
  ada_liveness liveness;
  ada_ground ground;
  ada_choices values;    /* that the discriminant can have */
  const ada_name *other; /* that was written or read */
  ada_location location; /* of what decided */
} ada_verdict;

bool ada_is_live_by(ada_verdict verdict, ada_ground ground);
bool ada_is_dead_by(ada_verdict verdict, ada_ground ground);

/* By a proof or a static constraint, and whatever was written or read. Else it is undecided. */
ada_verdict ada_judge_by_declaration(ada_evaluator *evaluator, const ada_claim *claim);

/* By the value of the discriminant alone: it is dead by that, or undecided. */
ada_verdict ada_judge_by_discriminant(ada_evaluator *evaluator, const ada_claim *claim);

/* By all that is known, as for a read. */
ada_verdict ada_judge(ada_evaluator *evaluator, const ada_claim *claim);

/* Whether the same variant, or a part of it, has been read and nothing has changed since. */
bool ada_was_read(const ada_facts *facts, const ada_claim *claim);

/* Whether both are of one variant part of one object. */
bool ada_are_of_one_union(const ada_claim *a, const ada_claim *b);

/* Whether some of VALUES select a member of the claim's variant part. */
bool ada_selects_member(const ada_claim *claim, ada_choices values);

/* The one variant of the claim's part that all of VALUES select; or null. */
const ada_variant *ada_variant_selected_by(const ada_claim *claim, ada_choices values);

/* Its choices, less the values of ADA_UNKNOWN_WHEN. */
ada_choices ada_known_choices(const ada_variant *variant);

#endif
