/* Finds the members that might be the tag of a union. */
#ifndef ADA_CORE_INFERENCE_CANDIDATES_H
#define ADA_CORE_INFERENCE_CANDIDATES_H

#include "core/inference/evidence.h"
#include "core/model/model.h"

/* PATH leads from HOLDER to the union, and is empty if they are the same. */
void ada_find_candidates(ada_subject *subject, const ada_type *holder, ada_path path);

#endif
