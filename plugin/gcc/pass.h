/* The GIMPLE pass. It runs on each function once it has a control flow graph, which is before any
   optimization. It has the flow analyzed, adds run-time checks, and removes the markers that
   operations left. */
#ifndef ADA_GCC_PASS_H
#define ADA_GCC_PASS_H

#include "gcc/base/trees.h"

void register_flow_pass(const char *plugin_name);

#endif
