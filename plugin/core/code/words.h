/* Builds a small result in variables of a word each. A processor stalls when it loads a word that
   was just stored in pieces, as it would to copy a result that was built in memory. */
#ifndef ADA_CORE_CODE_WORDS_H
#define ADA_CORE_CODE_WORDS_H

#include "core/code/slot.h"

enum { ADA_MOST_BYTES_IN_WORDS = 64 };

/* Cuts each run where a word of its target ends. */
ada_runs ada_cut_at_words(ada_runs runs);

/* ROUTINE's body so far fills SIZE bytes at TARGET, which it takes to be zero. Rewrites it to store
   them all at its end, or returns false if it does more with TARGET than load and store. */
bool ada_build_in_words(ada_routine *routine, ada_expr *target, uint64_t size);

#endif
