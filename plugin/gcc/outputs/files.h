/* Writes the layout reports and the Ada spec. The texts are made after the parse, and written once
   the unit has proved sound. */
#ifndef ADA_GCC_OUTPUTS_FILES_H
#define ADA_GCC_OUTPUTS_FILES_H

#include "gcc/base/trees.h"

void prepare_outputs();
void write_outputs();
FILE *terminal();

#endif
