/* The warning `dead-bytes`: bytes of a union that nothing has set, but that code may count on. */
#ifndef ADA_CORE_FLOW_BYTES_H
#define ADA_CORE_FLOW_BYTES_H

#include "core/flow/analysis.h"

/* RESULT is memory that a call has just allocated and left as it was. */
void ada_note_allocation(ada_quantity *result);

/* For any step with an access. */
void ada_judge_bytes(ada_analysis *analysis, const ada_step *step, const ada_reach *reach);

#endif
