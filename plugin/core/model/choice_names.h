/* The names that annotations give to the values of a discriminant that is no enum. */
#ifndef ADA_CORE_MODEL_CHOICE_NAMES_H
#define ADA_CORE_MODEL_CHOICE_NAMES_H

#include "core/model/model.h"

/* The type of the part's discriminant, with those names as literals. It is only for images. */
const ada_type *ada_type_with_names(const ada_variant_part *part);

#endif
