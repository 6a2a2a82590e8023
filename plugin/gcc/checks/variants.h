/* Puts the run-time checks that the analysis asks for into GIMPLE. */
#ifndef ADA_GCC_CHECKS_VARIANTS_H
#define ADA_GCC_CHECKS_VARIANTS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/flow/ir/graph.h"
}

void add_checks(const ada_flow_block &block);

#endif
