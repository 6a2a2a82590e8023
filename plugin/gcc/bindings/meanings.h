/* Whether two names mean the same at the end of the unit. */
#ifndef ADA_GCC_BINDINGS_MEANINGS_H
#define ADA_GCC_BINDINGS_MEANINGS_H

#include "gcc/bindings/evaluate.h"

/* Whether C declares NAME as something that a use of OTHER could be mistaken for, and that is not
   the same. */
bool has_another_meaning(file_scope &scope, const char *name, const char *other);

#endif
