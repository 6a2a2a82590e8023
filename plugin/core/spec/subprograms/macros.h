/* The macros that are more than a named number, and need no C all the same. None of their
   declarations has elaboration code (10.2.1). Each is added to TEXT. */
#ifndef ADA_CORE_SPEC_SUBPROGRAMS_MACROS_H
#define ADA_CORE_SPEC_SUBPROGRAMS_MACROS_H

#include "core/spec/names/writer.h"

void ada_declare_pointer(ada_spec *spec, const ada_declaration *macro, ada_text *text);
void ada_declare_designated(ada_spec *spec, const ada_declaration *macro, ada_text *text);
void ada_declare_initializer(ada_spec *spec, const ada_declaration *macro, ada_text *text);

/* "or" and its kin for int, if the package has both numbers and parameters to use them with. */
void ada_declare_flag_operators(ada_spec *spec, ada_text *text);

#endif
