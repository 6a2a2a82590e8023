/* The types and references that concern the sanitizer. */
#ifndef ADA_GCC_SANITIZER_WATCHED_H
#define ADA_GCC_SANITIZER_WATCHED_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/sanitizer/sanitizer.h"
}

void watch_annotated_types();
bool watches_anything();

/* Also true of a type whose unions lie in a flexible array. */
bool may_hold_granules(tree type);

/* The model of TYPE if it holds granules, else null. */
const ada_type *with_granules(tree type);

/* Whether it has an ordinary address, at which the sanitizer may load. */
bool can_be_watched(tree reference);

/* Null unless REFERENCE lies in a watched union. */
const ada_name *name_in_granule(tree reference);

/* Null unless REFERENCE is a stored discriminant that is watched. */
const ada_name *name_of_tag(tree reference);

#endif
