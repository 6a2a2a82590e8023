/* Initializers: which members they choose, and where the flow pass will find their statements. */
#ifndef ADA_GCC_FLOW_INITIALIZERS_H
#define ADA_GCC_FLOW_INITIALIZERS_H

#include "gcc/base/trees.h"

struct initializer {
  tree constructor, as_parsed;
  bool has_blanks; /* it had a `{0}` */
};

/* Returns VALUE without what `{0}` seems to choose, and without the elements that a long array only
   repeats. Remembers it for the flow pass. */
tree note_initializer(tree value, location_t location);
const initializer *initializer_at(location_t location);
void list_constants(tree value, tree target, auto_vec<tree> &references, auto_vec<tree> &constants);
bool is_initializer_of(const initializer &source, tree target);

/* The unions in TARGET to which VALUE gives `{0}`, though their first member is smaller. */
void list_short_zeros(tree value, tree target, auto_vec<tree> &unions);

#endif
