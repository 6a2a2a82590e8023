/* Raising exceptions (11). runtime/builtin/raise.c does the work. */
#ifndef ADA_CORE_OPERATIONS_RAISE_H
#define ADA_CORE_OPERATIONS_RAISE_H

#include "core/code/plan.h"

/* The values of ada_status, and the one by which a routine asks its caller to raise. */
typedef enum ada_status_code {
  ADA_STATUS_OK,
  ADA_STATUS_PROGRAM_ERROR,
  ADA_STATUS_CONSTRAINT_ERROR,
  ADA_STATUS_END_ERROR,
  ADA_STATUS_DEVICE_ERROR,
  ADA_STATUS_STORAGE_ERROR,
  ADA_STATUS_RAISE
} ada_status_code;

typedef enum ada_reason {
  ADA_UNCHECKED_UNION_RESTRICTION,
  ADA_DISCRIMINANT_CHECK,
  ADA_RANGE_CHECK,
  ADA_DEAD_VARIANT,
  ADA_UNKNOWN_VARIANT,
  ADA_NO_STORAGE
} ada_reason;

ada_expr *ada_status(ada_status_code code);
void ada_raise(ada_block *block, ada_reason reason, ada_location location);

/* MESSAGE is a string, or a null pointer for the usual one. */
void ada_raise_with(ada_block *block, ada_reason reason, ada_expr *file, ada_expr *line,
                    ada_expr *message);

/* What raises calls this function of the run time, which is not defined before the unit has ended.
 */
#define ADA_PROVISIONAL_RAISE "__ada_rt_raise"

#endif
