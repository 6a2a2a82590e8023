/* Writes conclusions as annotations. */
#ifndef ADA_CORE_INFERENCE_ANNOTATIONS_H
#define ADA_CORE_INFERENCE_ANNOTATIONS_H

#include "core/inference/conclusions.h"
#include "core/inference/spelling.h"

/* What to try next if GCC refuses the annotations of a type. */
typedef enum ada_fallback {
  ADA_AS_INFERRED,
  ADA_WITH_NUMBERS,
  ADA_COMPUTED,
  ADA_LEFT_OUT
} ada_fallback;

/* The unions of one type that have a tag. */
typedef struct ada_type_block {
  ada_conclusions unions;
  bool has_namesake; /* another type of the program has its name */
  ada_fallback fallback;
  const char *refusal; /* GCC's, if it is left out */
} ada_type_block;
typedef ADA_VECTOR(ada_type_block *) ada_type_blocks;

ada_type_blocks ada_group_by_type(ada_conclusions all);
const ada_subject *ada_subject_of(const ada_type_block *block);

/* "`as` of struct token" */
const char *ada_union_title(const char *holder, const char *path);
const char *ada_subject_title(const ada_subject *subject);

/* With its guard. Only text for people has counts, which change with every edit of the program. */
const char *ada_block_text(const ada_type_block *block, ada_visibility *is_visible,
                           bool is_for_people);

/* All of them, and a comment for each union with no tag. */
const char *ada_annotations_text(ada_conclusions all, ada_type_blocks blocks,
                                 ada_visibility *is_visible);

#endif
