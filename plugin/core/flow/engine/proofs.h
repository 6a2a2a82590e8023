/* Whether a discriminant proves a claim. */
#ifndef ADA_CORE_FLOW_ENGINE_PROOFS_H
#define ADA_CORE_FLOW_ENGINE_PROOFS_H

#include "core/flow/engine/evaluation.h"

/* Whether the facts show that the claim's variant is the one its discriminant selects. */
bool ada_is_proved(ada_evaluator *evaluator, const ada_claim *claim);

#endif
