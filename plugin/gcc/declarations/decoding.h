/* Reads stored annotations into the model. This and types.cc call each other, as an annotation may
 * name a type. */
#ifndef ADA_GCC_DECLARATIONS_DECODING_H
#define ADA_GCC_DECLARATIONS_DECODING_H

#include "gcc/base/trees.h"

/* TARGET gives the location of an annotation that has none of its own. */
ada_annotation *decode_annotation(tree encoded, tree target);
ada_annotations annotations_of(tree target);
ada_annotations path_annotations_of(tree type);

#endif
