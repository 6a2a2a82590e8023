/* What the facts say of the candidates for a union's tag. */
#ifndef ADA_CORE_FLOW_VERDICTS_CANDIDATE_FACTS_H
#define ADA_CORE_FLOW_VERDICTS_CANDIDATE_FACTS_H

#include "core/flow/engine/evaluation.h"
#include "core/inference/subjects.h"

/* The cell of CANDIDATE, in the object that has its union at PART; or null. It loads nothing. */
const ada_cell *ada_cell_of_candidate(const ada_facts *facts, ada_region part,
                                      const ada_candidate *candidate);

/* Adds what is known of CONTENT, which the candidate at INDEX holds. */
void ada_add_facts(ada_fact_list *list, ada_evaluator *evaluator, const ada_subject *subject,
                   size_t index, ada_quantity *content);

#endif
