/* Finds the accesses that a neighbouring one, in the same block, makes redundant for the sanitizer.
 */
#ifndef ADA_GCC_PASSES_NEIGHBOURS_H
#define ADA_GCC_PASSES_NEIGHBOURS_H

#include "gcc/base/trees.h"

/* SELECTION is a COMPONENT_REF of a union, on the way to what STATEMENTS[INDEX] accesses. */

/* A store to the same member follows before anything can read the union. */
bool is_stored_again(const vec<gimple *> &statements, unsigned index, tree selection);

/* That member has just been stored or, if AFTER_READS, read. */
bool was_just_used(const vec<gimple *> &statements, unsigned index, tree selection,
                   bool after_reads);

#endif
