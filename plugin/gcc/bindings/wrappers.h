/* Functions in C that give a symbol to an inline function or a macro: `ada-spec-wrappers`. */
#ifndef ADA_GCC_BINDINGS_WRAPPERS_H
#define ADA_GCC_BINDINGS_WRAPPERS_H

#include "gcc/bindings/entities.h"

enum wrapped_form {
  WRAPS_FUNCTION,
  WRAPS_CALL_OF_MACRO,
  WRAPS_EXPRESSION,
  WRAPS_INITIALIZER,
  WRAPS_CALL_OF_INITIALIZER
};

/* The import of a wrapper whose type is PROFILE, or why there is none. */
ada_declaration *wrap(tree name, location_t location, tree profile, wrapped_form form);

/* NAME is that of FUNCTION, or of a macro for it. */
ada_declaration *wrap_function(tree name, tree function);

#endif
