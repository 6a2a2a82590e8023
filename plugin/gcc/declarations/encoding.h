/* An annotation is stored in an attribute of its target, as the list (kind, location, arguments).
   Its arguments are reduced to constants, which precompiled headers and LTO can carry. */
#ifndef ADA_GCC_DECLARATIONS_ENCODING_H
#define ADA_GCC_DECLARATIONS_ENCODING_H

#include "gcc/base/trees.h"

tree encode_annotation(ada_annotation_kind kind, location_t location, tree arguments);
tree encode_annotation(const ada_annotation *of_integers);

/* ENCODED gets the expressions that ARGUMENTS had where it has no constant. Each of ADA_COMPUTE
   stays as it is. One of a constraint gets a variable, and is that variable's initial value. */
void encode_expressions(tree encoded, tree arguments);

/* Says that ENCODED is for PATH in TYPE. */
void encode_path(tree encoded, tree type, const char *path);

/* Whether FIELD has an annotation on the topic of ENCODED that was given for another path. */
bool is_taken_by_other_path(tree field, tree encoded);
void attach_path_annotation(tree type, tree encoded);

void attach_annotation(tree target, tree encoded);

/* The attributes whose values are the encoded annotations, newest first. */
tree first_annotation(const_tree target);
tree first_path_annotation(tree type);
tree next_annotation(tree attribute);

ada_annotation_kind kind_of_annotation(tree encoded);
bool has_annotations(const_tree target);
bool has_annotation(tree target, ada_annotation_kind kind);

/* Whether it, or a function around it, has ADA_SUPPRESS or stands in a `suppress` file. */
bool is_suppressed(tree function);

/* The type that an argument names, as a null pointer to it; null if it is no such argument. */
tree type_argument(tree argument);
const char *string_argument(tree argument);

#endif
