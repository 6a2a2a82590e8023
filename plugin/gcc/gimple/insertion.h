/* Puts planned calls into a function's GIMPLE, so that cleanups still run if one of them raises. */
#ifndef ADA_GCC_GIMPLE_INSERTION_H
#define ADA_GCC_GIMPLE_INSERTION_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/code/plan.h"
}

/* Whether the options ask for any check at run time. After an error there is no run time to call.
 */
bool inserts_checks();
void register_cleanup_pass(const char *plugin_name);

/* Whether it is a planned routine, or belongs to our headers. */
bool is_ours(tree function);

/* Lists the program's own statements, and so comes before anything is inserted among them. */
void list_statements(function *body, auto_vec<gimple *> &statements);

/* CODE has only calls and assignments. */
void insert_before(gimple *statement, const ada_block &code);
void insert_before(gimple *statement, const ada_expr *call);

/* It runs when STATEMENT has completed normally. */
void insert_after(gimple *statement, const ada_block &code);
void insert_after(gimple *statement, gassign *assignment);
void insert_at_entry(function *body, const ada_block &code);

/* Ends the pass over BODY, and returns the TODO flags for it. */
unsigned finish_insertions(function *body);

#endif
