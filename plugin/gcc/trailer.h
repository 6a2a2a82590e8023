/* annotations=FILE: has the preprocessor read more files after the last line of the unit. */
#ifndef ADA_GCC_TRAILER_H
#define ADA_GCC_TRAILER_H

#include "gcc/base/trees.h"

void install_trailer();

#endif
