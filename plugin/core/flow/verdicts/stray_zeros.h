/* A zero may be stored through any member, to clear the union. But a function that fills the live
   variant field by field, leaves one out, and stores just one zero to another variant, has named
   the wrong field. */
#ifndef ADA_CORE_FLOW_VERDICTS_STRAY_ZEROS_H
#define ADA_CORE_FLOW_VERDICTS_STRAY_ZEROS_H

#include "core/flow/verdicts/uses.h"

/* For each store to a variant. */
void ada_note_filling(ada_analysis *analysis, ada_use store, ada_verdict verdict);

/* At the end of the function. */
void ada_find_stray_zeros(ada_analysis *analysis);

#endif
