/* Reads GCC's types into the model. To read a type freezes it. */
#ifndef ADA_GCC_DECLARATIONS_TYPES_H
#define ADA_GCC_DECLARATIONS_TYPES_H

#include "gcc/base/trees.h"

ada_type *read_type(tree type);
const ada_subtype *read_subtype(tree type);
const ada_subtype *read_declared_subtype(tree decl);

/* The subtype of what POINTER designates, if that variable, member or its typedef has a constraint.
 */
const ada_subtype *read_designated_subtype(tree pointer);
const ada_member *read_member(const ada_type *record, tree field);
void set_freezing_point(location_t location);
bool is_frozen(tree type, location_t *where);

ada_target target_of(tree node);

/* Whether TYPE has discriminants, without reading it. */
bool is_annotated_record(tree type);
bool contains_annotated_record(tree type);

#endif
