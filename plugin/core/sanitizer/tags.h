/* Writes to a variant that the stored tag does not select (3.8.1, 4.1.3(15)). C may set the tag
   last, so such a write is only noted in the tag's entry. A store of the tag clears that, and a
   load that finds it with the tag unchanged reports it. */
#ifndef ADA_CORE_SANITIZER_TAGS_H
#define ADA_CORE_SANITIZER_TAGS_H

#include "core/sanitizer/event.h"

/* The discriminant that NAME stores, if it is watched; else null. */
const ada_discriminant *ada_tag_named(const ada_name *name);

/* These do nothing unless the event's name is a tag. */
void ada_on_tag_read(ada_event *event);
void ada_on_tag_change(ada_event *event, ada_block *block);

/* WRITE describes the event's write to the variant part PART. */
void ada_doubt_write(ada_event *event, const ada_variant_part *part, ada_touch write);

/* Whether the tag of PART has a value outside ADA_UNKNOWN_WHEN. Null if it cannot be loaded. */
ada_expr *ada_is_tag_known(const ada_name *name, const ada_variant_part *part);

#endif
