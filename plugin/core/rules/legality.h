/* The rules of B.3.3 that apply outside the declaration of the type itself. */
#ifndef ADA_CORE_RULES_LEGALITY_H
#define ADA_CORE_RULES_LEGALITY_H

#include "core/model/model.h"

/* For an ADA_KNOWN_DISCRIMINANTS typedef, at the end of the unit. */
void ada_check_known_discriminants(const ada_type *type, ada_location location,
                                   bool was_incomplete);

/* For ADA_AT on a name that is no member. Returns false if it is no unchecked discriminant. */
bool ada_report_clause_for_discriminant(ada_annotations type_annotations, const char *name,
                                        ada_location location);

#endif
