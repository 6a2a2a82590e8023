/* ADA_COMMON_PREFIX: the members that variants share (C11 6.5.2.3p6). */
#ifndef ADA_CORE_MODEL_PREFIX_H
#define ADA_CORE_MODEL_PREFIX_H

#include "core/model/model.h"

/* A variant for all the values under which PATH, inside the member of VARIANT, exists. Null if that
   is every value. */
const ada_variant *ada_variants_sharing(const ada_variant *variant, ada_path path);

#endif
