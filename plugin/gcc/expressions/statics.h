/* The static objects of plans, and how they and routines are linked. */
#ifndef ADA_GCC_EXPRESSIONS_STATICS_H
#define ADA_GCC_EXPRESSIONS_STATICS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/code/data.h"
}

tree generate_data(ada_data *data);

/* Gives a variable its text, and makes it a constant. */
void complete_data(const ada_data *data);
void set_linkage(tree function, const ada_routine *routine);

/* The linker keeps one definition of NAME in a module, and perhaps the loader one in the process.
 */
void share_definition(tree decl, const char *name, bool is_for_process);

/* By GCC's own sanitizers, tracing and transactional memory. */
void leave_uninstrumented(tree function);

/* A MEM_REF through it aliases nothing of the program's but its character accesses. */
tree private_pointer_type();

#endif
