/* Keeps the sanitizer's code from coming after a call that must, or could, become a jump. */
#ifndef ADA_GCC_SANITIZER_TAIL_CALLS_H
#define ADA_GCC_SANITIZER_TAIL_CALLS_H

#include "gcc/base/trees.h"

/* Whether the function then only ends the lives of variables, and returns the result of CALL. */
bool is_last_call(gcall *call);

/* Gives such a call a return of its own, away from what is inserted at the others. */
void return_at_once(gcall *call);

#endif
