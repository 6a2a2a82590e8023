/* Finds the uses of bare unions in the unit as it was parsed, and in the graph of a function. */
#ifndef ADA_GCC_INFERENCE_USES_H
#define ADA_GCC_INFERENCE_USES_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/flow/ir/graph.h"
}

/* Has each function with such a use analyzed. Under `observe`, initializers are evidence at once.
 */
void find_bare_unions();

/* Under `observe`, makes the subjects of a function known, and adds the probes of `observe=run`. */
void observe_function(const ada_body *body);

#endif
