/* Gathers the declarations that the layout reports and the Ada spec describe. */
#ifndef ADA_GCC_OUTPUTS_DECLARED_H
#define ADA_GCC_OUTPUTS_DECLARED_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/model/unit.h"
}

void note_function(tree function);
ada_unit read_unit();

#endif
