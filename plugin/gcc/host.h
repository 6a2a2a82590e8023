/* Fills in the core's table of what it asks of the compiler. */
#ifndef ADA_GCC_HOST_H
#define ADA_GCC_HOST_H

#include "gcc/base/trees.h"

void install_host();
void describe_target();

#endif
