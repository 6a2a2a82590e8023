/* Compares short runs a word at a time, with a mask over whatever lies between them. */
#ifndef ADA_CORE_CODE_MASKS_H
#define ADA_CORE_CODE_MASKS_H

#include "core/code/slot.h"

/* Some bytes of an object, and which bits count when they are loaded as one integer. */
typedef struct ada_masked {
  uint64_t offset;
  ada_mode mode;
  uint64_t mask;
} ada_masked;

typedef ADA_VECTOR(ada_masked) ada_masked_loads;

/* The loads that cover RUNS. READABLE is as below. */
ada_masked_loads ada_cover(ada_runs runs, uint64_t readable);

/* RUNS lie at the same offsets of two objects. A program may allocate no more than its live variant
   needs, so no load goes past both the last run and the first READABLE bytes. It empties RUNS. */
void ada_refuse_if_runs_differ(ada_runs *runs, ada_routine *routine, ada_block *block,
                               uint64_t readable);

#endif
