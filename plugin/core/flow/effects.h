/* What a store, or the loan of an address, does to the facts. */
#ifndef ADA_CORE_FLOW_EFFECTS_H
#define ADA_CORE_FLOW_EFFECTS_H

#include "core/flow/changes.h"
#include "core/flow/machine.h"

/* REACH is that of the step's access. */
ada_change ada_change_by_store(ada_machine *machine, const ada_step *step, const ada_reach *reach);
void ada_store_to(ada_machine *machine, const ada_step *step, const ada_change *change);
void ada_lend(ada_machine *machine, const ada_step *step, const ada_reach *reach);

/* Allows for STEP having written the variants of REACH, or not, in earlier rounds of a loop. */
void ada_allow_for_write(ada_machine *machine, const ada_step *step, const ada_reach *reach);

/* Remembers a read of a variant that no discriminant accounts for. */
void ada_mark_read(ada_machine *machine, const ada_claim *claim, ada_location location);

/* A pointer is not followed once it is stored, even in a local record, or made an integer. */
void ada_hand_out_by(ada_machine *machine, const ada_step *step);

#endif
