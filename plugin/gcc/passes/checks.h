/* Puts the run-time checks that the analysis asks for into GIMPLE. */
#ifndef ADA_GCC_PASSES_CHECKS_H
#define ADA_GCC_PASSES_CHECKS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/flow/flow.h"
}

void add_checks(const ada_flow_block &block);

#endif
