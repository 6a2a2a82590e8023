/* The profiles of a variadic function (B.3). The convention only says where the fixed parameters
   end, so each list of further arguments needs an import of its own. */
#ifndef ADA_CORE_SPEC_SUBPROGRAMS_VARIADICS_H
#define ADA_CORE_SPEC_SUBPROGRAMS_VARIADICS_H

#include "core/spec/names/writer.h"

typedef ADA_VECTOR(ada_strings) ada_variadic_forms;

/* The `extras` of ada_profile_image. What they need is first added to IMPORTS. */
ada_variadic_forms ada_forms_of(ada_context context, const ada_declaration *function,
                                ada_text *imports);

#endif
