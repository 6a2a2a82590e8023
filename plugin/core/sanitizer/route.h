/* The watched unions on the way from a whole object to what is accessed. */
#ifndef ADA_CORE_SANITIZER_ROUTE_H
#define ADA_CORE_SANITIZER_ROUTE_H

#include "core/sanitizer/event.h"

/* One of those unions. Offsets count as if every index were zero. */
typedef struct ada_level {
  const ada_name *object;
  const ada_type *type;
  const ada_variant_part *part;
  ada_path path;
  uint64_t bit_offset;     /* of the access */
  const ada_name *element; /* the last on the way, if any */
  uint64_t element_offset, strides;
  bool is_suppressed;
} ada_level;

typedef struct ada_route {
  ADA_VECTOR(ada_level) levels; /* outermost first */
  const char *path;
  const ada_member *member; /* the last */
  bool is_raw;              /* it lies in an array of characters */
} ada_route;

ada_route ada_route_to(const ada_name *name);

/* The bytes by which indices move the access. */
ada_expr *ada_displacement_in(const ada_level *level);
ada_selection ada_selection_in(const ada_level *level);
bool ada_is_settled(const ada_event *event, const ada_level *level);

#endif
