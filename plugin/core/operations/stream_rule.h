/* Which implementation of a stream attribute runs for a type (13.13.2, B.3.3(27-28)). */
#ifndef ADA_CORE_OPERATIONS_STREAM_RULE_H
#define ADA_CORE_OPERATIONS_STREAM_RULE_H

#include "core/model/model.h"

typedef struct ada_stream_rule {
  int raises;               /* the paragraph of B.3.3 that says so, or zero */
  bool moves_discriminants; /* before the components, or before the user's function */
  const ada_type *owner;    /* of the user's function; null for the default implementation */
  ada_handle function;
} ada_stream_rule;

ada_stream_rule ada_stream_rule_for(ada_override_kind attribute, const ada_type *type);
bool ada_is_writing(ada_override_kind attribute);

/* The attribute that streams a component, as part of ATTRIBUTE of what encloses it. */
ada_override_kind ada_component_attribute(ada_override_kind attribute, const ada_type *type,
                                          bool is_constrained);

/* The unchecked union type at which every execution raises, or null. */
const ada_type *ada_find_unstreamable(ada_override_kind attribute, const ada_type *type,
                                      int *paragraph);

/* A pointer that the default implementation would move, as a path; null if there is none. */
const char *ada_find_streamed_pointer(ada_override_kind attribute, const ada_type *type,
                                      ada_location *declared_at);

#endif
