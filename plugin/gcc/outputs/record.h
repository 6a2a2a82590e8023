/* Gathers what `record=FILE` needs of the compiler. */
#ifndef ADA_GCC_OUTPUTS_RECORD_H
#define ADA_GCC_OUTPUTS_RECORD_H

#include "gcc/base/trees.h"

/* After the analysis. */
const char *record_text();

#endif
