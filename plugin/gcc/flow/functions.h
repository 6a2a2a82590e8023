/* The functions of the unit, as the flow analysis knows them. */
#ifndef ADA_GCC_FLOW_FUNCTIONS_H
#define ADA_GCC_FLOW_FUNCTIONS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/flow/unit.h"
}

ada_body *body_of(tree function, ada_focus focus);

/* The unit has unions of that kind, so each function that GCC lowers is to be read. */
void start_reading_functions(ada_focus focus);
bool are_functions_read();

/* When it optimizes, GCC would drop an unused static function before the pass. */
void require_analysis(tree function, ada_focus focus);
void note_computing_function(tree function);
void note_address_taken(tree function);

/* Has the graph of the function that is being lowered read and kept. */
ada_body *read_function(function *lowered, ada_focus focus);

/* For -fsyntax-only, under which GCC runs no pass. */
void lower_without_compiling();

/* Once every function has been read. */
void analyze_functions(ada_focus focus, ada_member_set tags);

#endif
