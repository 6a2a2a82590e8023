/* A table with a row for each run of bytes and a column for each variant. */
#ifndef ADA_CORE_LAYOUT_PICTURE_H
#define ADA_CORE_LAYOUT_PICTURE_H

#include "core/model/model.h"

void ada_draw_variants(ada_text *text, const ada_type *type);

#endif
