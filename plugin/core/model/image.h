/* Values and choices as a C programmer would write them. */
#ifndef ADA_CORE_MODEL_IMAGE_H
#define ADA_CORE_MODEL_IMAGE_H

#include "core/model/model.h"

/* The enumerator with this value, or null. */
const ada_literal *ada_find_literal(const ada_type *type, ada_value value);
const char *ada_image(const ada_type *type, ada_value value);

/* One item for each enumerator or range. RANGE_FORMAT takes the two bounds. */
ada_strings ada_choice_images(const ada_type *type, ada_choices choices, const char *range_format);

/* "`A`, `B` and `C`", cut short if it is long. */
const char *ada_quoted_choices(const ada_type *type, ada_choices choices, const char *conjunction);

/* Null if it has no default. */
const char *ada_default_image(const ada_field *field);

/* One item for each value of its discriminant constraint, if it has one. */
ada_strings ada_constraint_images(const ada_subtype *subtype);

#endif
