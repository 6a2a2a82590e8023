/* Puts planned calls into a function's GIMPLE, so that cleanups still run if one of them raises. */
#ifndef ADA_GCC_PASSES_INSERTION_H
#define ADA_GCC_PASSES_INSERTION_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/code/plan.h"
}

/* Whether the options ask for any check at run time. */
bool inserts_checks();
void register_cleanup_pass(const char *plugin_name);

void insert_before(gimple *statement, const ada_expr *call);

/* CALL runs when STATEMENT has completed normally. */
void insert_after(gimple *statement, const ada_expr *call);
void insert_at_entry(function *body, const ada_expr *call);

/* Ends the pass over BODY, and returns the TODO flags for it. */
unsigned finish_insertions(function *body);

#endif
