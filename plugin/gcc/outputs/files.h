/* Writes the layout reports and the Ada spec. The texts are made after the parse, and written once
   the unit has proved sound. */
#ifndef ADA_GCC_OUTPUTS_FILES_H
#define ADA_GCC_OUTPUTS_FILES_H

#include "gcc/base/trees.h"

void prepare_outputs();
void write_outputs();

/* This one waits for the analysis. */
void prepare_record();

/* Reports a failure, and returns false. */
bool print_on_terminal(const char *text);

#endif
