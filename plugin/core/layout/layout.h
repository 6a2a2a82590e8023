/* The layout reports. */
#ifndef ADA_CORE_LAYOUT_LAYOUT_H
#define ADA_CORE_LAYOUT_LAYOUT_H

#include "core/model/unit.h"

/* Whether a type with no discriminants is reported all the same. */
bool ada_is_reported_for_pointers(const ada_type *type);

const char *ada_layout_text(const ada_unit *unit);
const char *ada_layout_json(const ada_unit *unit);

#endif
