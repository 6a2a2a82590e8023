/* What operations ask of the types of their operands. Each returns false after an error. */
#ifndef ADA_CORE_OPERATIONS_OPERAND_RULES_H
#define ADA_CORE_OPERATIONS_OPERAND_RULES_H

#include "core/operations/site.h"

bool ada_check_complete(const ada_site *site, const ada_subtype *subtype);
bool ada_check_discriminated(const ada_site *site, const ada_subtype *subtype);
bool ada_check_type(const ada_site *site, const ada_name *operand, const ada_subtype *subtype);

/* That the operation can visit every component. The second goes on through followed pointers. */
bool ada_check_traversable(const ada_site *site, const ada_subtype *subtype);
bool ada_check_targets(const ada_site *site, const ada_subtype *subtype);

/* A copy of a record ends before its tail. The second refuses an operand that is or needs one. */
bool ada_check_copyable(const ada_site *site, const ada_type *type);
bool ada_check_operand(const ada_site *site, const ada_name *operand);

#endif
