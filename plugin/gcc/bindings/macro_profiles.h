/* Works out the profile of a macro from what it does with its parameters. */
#ifndef ADA_GCC_BINDINGS_MACRO_PROFILES_H
#define ADA_GCC_BINDINGS_MACRO_PROFILES_H

#include "gcc/bindings/tokens.h"

/* A function type, or null. BODY is the expansion, with `placeholder`s for COUNT parameters.
   IS_CALL says that the macro has a list of them, be it empty. */
tree infer_profile(file_scope &scope, token_run body, unsigned count, bool is_call);

#endif
