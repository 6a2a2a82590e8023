/* What a store, or the loan of an address, does to the facts. */
#ifndef ADA_CORE_FLOW_ENGINE_STORES_H
#define ADA_CORE_FLOW_ENGINE_STORES_H

#include "core/flow/state/aliasing.h"
#include "core/flow/engine/evaluation.h"

/* LVALUE is that of the step's access. */
ada_change ada_change_by_store(ada_evaluator *evaluator, const ada_step *step,
                               const ada_lvalue *lvalue);
void ada_store_to(ada_evaluator *evaluator, const ada_step *step, const ada_change *change);
void ada_lend(ada_evaluator *evaluator, const ada_step *step, const ada_lvalue *lvalue);

/* Allows for STEP having written the variants of LVALUE, or not, in earlier iterations of a loop.
 */
void ada_allow_for_write(ada_evaluator *evaluator, const ada_step *step, const ada_lvalue *lvalue);

/* Remembers a read of a variant that no discriminant accounts for. */
void ada_mark_read(ada_evaluator *evaluator, const ada_claim *claim, ada_location location);

/* A pointer is not followed once it is stored, even in a local record, or made an integer. */
void ada_escape_by(ada_evaluator *evaluator, const ada_step *step);

#endif
