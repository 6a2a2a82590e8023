/* What each step of a flow graph does to the facts. */
#ifndef ADA_CORE_FLOW_EFFECTS_H
#define ADA_CORE_FLOW_EFFECTS_H

#include "core/flow/facts.h"

typedef struct ada_machine {
  ada_facts facts;
  ada_map numbers;
  bool is_lenient; /* calls and stores through other pointers are taken to change nothing */
} ada_machine;

/* An access, evaluated. */
typedef struct ada_reach {
  ada_region region;
  ada_claims claims;
  size_t inherited; /* so many of them come with the pointer, and the rest from its own name */
} ada_reach;

ada_quantity *ada_evaluate(ada_machine *machine, const ada_term *term);
ada_reach ada_reach_of(ada_machine *machine, const ada_access *access);

/* The present value of the discriminant that governs a claim, or null. */
ada_quantity *ada_discriminant_of(ada_machine *machine, const ada_claim *claim);

/* Whether the facts show that the claim's variant is the one its discriminant selects. */
bool ada_is_proved(ada_machine *machine, const ada_claim *claim);

/* For any step but a read. */
void ada_execute(ada_machine *machine, const ada_step *step);

/* Allows for STEP having run, or not, in earlier rounds of a loop. The first is for every step of
   the loop, and then the second. */
void ada_forget_effect(ada_machine *machine, const ada_step *step);
void ada_allow_for_write(ada_machine *machine, const ada_step *step);

#endif
