/* Finds the program's names for the values of candidates: the macros and enumerators on the lines
 * that use them. */
#ifndef ADA_GCC_INFERENCE_CONSTANTS_H
#define ADA_GCC_INFERENCE_CONSTANTS_H

#include "gcc/base/trees.h"

/* For each enum that is defined, and each declaration. */
void note_named_type(tree entity);

/* At the end of the parse. GCC would then collect the macros. */
void keep_macros();

/* After the analysis, for all the subjects of the unit. */
void name_constants();

#endif
