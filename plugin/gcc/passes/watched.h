/* The types and references that concern the sanitizer. */
#ifndef ADA_GCC_PASSES_WATCHED_H
#define ADA_GCC_PASSES_WATCHED_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/sanitizer/sanitizer.h"
}

void watch_annotated_types();
bool watches_anything();

/* Also true of a type whose unions lie in a flexible array. */
bool may_hold_cells(tree type);

/* The model of TYPE if it holds cells, else null. */
const ada_type *with_cells(tree type);

/* Whether it has an ordinary address, at which the sanitizer may load. */
bool can_be_watched(tree reference);

/* Null if it cannot be watched. */
ada_expr *address_of_object(tree reference);

/* Null unless REFERENCE lies in a watched union. */
const ada_name *name_in_cell(tree reference);

#endif
