/* Finds the accesses that a nearby one in the same block makes redundant for the sanitizer.
 */
#ifndef ADA_GCC_SANITIZER_REDUNDANCY_H
#define ADA_GCC_SANITIZER_REDUNDANCY_H

#include "gcc/base/trees.h"

/* SELECTION is a COMPONENT_REF of a union, on the way to what STATEMENTS[INDEX] accesses. */

/* The target of a store to the same member that comes before anything can read the union, or null.
 */
tree later_store(const vec<gimple *> &statements, unsigned index, tree selection);

/* What has just been stored or, if AFTER_READS, read through that member; or null. */
tree earlier_use(const vec<gimple *> &statements, unsigned index, tree selection, bool after_reads);

/* Whether an assignment to TARGET, which may be null, moves REFERENCE. */
bool changes_address(tree target, tree reference);

#endif
