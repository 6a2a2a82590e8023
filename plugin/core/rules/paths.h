/* Annotations from outside speak of one path, so that two paths to one member may differ. */
#ifndef ADA_CORE_RULES_PATHS_H
#define ADA_CORE_RULES_PATHS_H

#include "core/model/model.h"

/* The member of FIELD in TYPE, with the annotations that hold there. */
const ada_member *ada_member_at(const ada_type *type, const ada_field *field);

#endif
