/* Reads references, in GENERIC or GIMPLE, into the core's names. */
#ifndef ADA_GCC_EXPRESSIONS_NAMES_H
#define ADA_GCC_EXPRESSIONS_NAMES_H

#include "gcc/expressions/markers.h"

extern "C" {
#include "core/model/name.h"
}

/* How far back a name goes. To read a type takes time, so most readers stop where annotations do.
 */
enum name_reach { ANNOTATED_STEPS, EVERY_STEP };

const ada_name *read_name(tree reference, const view_finder &views = view_finder(),
                          name_reach reach = ANNOTATED_STEPS);

/* The same, but what encloses an operand is read, and so frozen, only if it constrains it. */
const ada_name *read_operand(tree reference);
bool has_per_object_constraint(tree field);
ada_associations read_associations(const ada_name *object, tree constructor);
bool mentions_annotated_record(tree reference);
bool selects_in_union(tree reference);

#endif
