/* Annotations from outside a type. Each macro declares a typedef as a proxy: its first attribute
   names the target, and the attributes after it are redirected there. */
#ifndef ADA_GCC_DECLARATIONS_PROXY_H
#define ADA_GCC_DECLARATIONS_PROXY_H

#include "gcc/base/trees.h"

void begin_proxy(tree proxy, tree arguments);
bool is_proxy(tree node);

/* If the proxy names a parameter, this keeps the annotation for the end of the unit, and returns
   true. The function may be defined before or after it. */
bool defer_to_parameter(ada_annotation_kind kind, location_t location, tree arguments);

struct proxy_target {
  tree node;        /* the type or member that the proxy stands for; null after an error */
  tree type;        /* that the macro names */
  const char *path; /* null unless the annotation speaks of this path in TYPE alone */
};

proxy_target resolve_proxy(ada_annotation_kind kind, location_t location);

#endif
