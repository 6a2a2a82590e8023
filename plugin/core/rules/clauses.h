/* Confirming representation clauses: Size and Alignment (13.3) and component clauses (13.5.1). */
#ifndef ADA_CORE_RULES_CLAUSES_H
#define ADA_CORE_RULES_CLAUSES_H

#include "core/model/model.h"

/* These confirm the clauses of a type or a typedef, and return false after an error. */
bool ada_check_size_clauses(ada_annotations annotations, const char *name, uint64_t size,
                            uint64_t alignment);
bool ada_check_component_clauses(const ada_type *type);

#endif
