/* Tells `{.first = 0}` from `{0}`. The front end gives one tree for both, so this looks at the
 * source, as GCC's own -Wmisleading-indentation does. What it cannot see there counts as `{0}`. */
#ifndef ADA_GCC_FLOW_DESIGNATORS_H
#define ADA_GCC_FLOW_DESIGNATORS_H

#include "gcc/base/trees.h"

/* CONSTRUCTOR initializes the variable that is declared at LOCATION, and is never freed. */
void note_designators(tree constructor, location_t location);

/* Whether the first member of a part of such a constructor was given by name. */
bool is_designated(tree constructor);

tree first_named_field(tree record);

#endif
