/* Compares short runs a word at a time, with a mask over whatever lies between them. */
#ifndef ADA_CORE_CODE_MASKS_H
#define ADA_CORE_CODE_MASKS_H

#include "core/code/slot.h"

/* RUNS lie at the same offsets of two objects. A program may allocate no more than its live variant
   needs, so no load goes past both the last run and the first READABLE bytes. */
void ada_return_false_if_bits_differ(ada_runs runs, ada_block *block, uint64_t readable);

#endif
