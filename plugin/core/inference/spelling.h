/* Spells a tag and its values as the program does. */
#ifndef ADA_CORE_INFERENCE_SPELLING_H
#define ADA_CORE_INFERENCE_SPELLING_H

#include "core/inference/partition.h"

typedef struct ada_spelling {
  ada_tag tag;
  const char *family; /* of the names in use, or null */
  unsigned shift;     /* the program names the bits after it has moved them down */
  bool is_flag, has_characters;
  bool has_names;         /* or else some unit could not read them, and they stand in comments */
  const char *name;       /* for the discriminant */
  const char *expression; /* of `self` */
} ada_spelling;

/* IS_VISIBLE says whether every unit that sees the subject has read a file. If it is null, no name
   is used that does not come with the type. */
typedef bool ada_visibility(const ada_subject *subject, const char *file);
ada_spelling ada_spell(const ada_partition *partition, ada_visibility *is_visible);

/* "kind", or "flags & IS_SHORT". */
const char *ada_tag_image(const ada_spelling *spelling);
const char *ada_tag_value_image(const ada_spelling *spelling, uint64_t value);

/* Each is a choice for ADA_WHEN. */
ada_strings ada_tag_choices(const ada_spelling *spelling, ada_tag_values values);

#endif
