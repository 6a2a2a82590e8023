/* Splits a long switch among several routines. GCC's value numbering takes quadratic time in the
   number of cases of one function. */
#ifndef ADA_CORE_CODE_OUTLINE_H
#define ADA_CORE_CODE_OUTLINE_H

#include "core/code/plan.h"

/* Replaces the cases of DISPATCH if there are too many. They may return from ROUTINE only to fail:
   with false, or with a status that is not zero. Of its locals, only the first EARLIER_LOCALS are
   also used outside them. */
void ada_outline_cases(ada_routine *routine, ada_statement *dispatch, size_t earlier_locals);

#endif
