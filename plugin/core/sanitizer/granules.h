/* Granules: the runs of bytes for which the sanitizer remembers the last write. A variant part is
   one granule. Under `sanitize=all`, so is each word of any other union. A stored tag is one too,
   and its entry is a write that it did not allow. */
#ifndef ADA_CORE_SANITIZER_GRANULES_H
#define ADA_CORE_SANITIZER_GRANULES_H

#include "core/model/model.h"
#include "runtime/abi.h"

enum { ADA_WORD_BYTES = RT_WORD_BYTES, ADA_MOST_GRANULES = 32 };

typedef enum ada_plane {
  ADA_PLANE_OF_WORDS = RT_PLANE_OF_WORDS,
  ADA_PLANE_OF_HALVES = RT_PLANE_OF_HALVES,
  ADA_PLANE_OF_HOLDERS = RT_PLANE_OF_HOLDERS, /* variant parts that hold other unions */
  ADA_PLANE_OF_TAGS = RT_PLANE_OF_TAGS
} ada_plane;

typedef struct ada_granule {
  ada_plane plane;
  uint64_t offset, size;
  uint64_t key;    /* the byte, from its start, whose address finds its entry */
  bool is_aligned; /* as its plane's granules usually are */
} ada_granule;

typedef ADA_VECTOR(ada_granule) ada_granules;

/* A scalar, or an array, that lies in no union of some type. */
typedef struct ada_leaf {
  const ada_member *member;
  const char *path;
  uint64_t bit_offset;
} ada_leaf;

typedef ADA_VECTOR(ada_leaf) ada_leaves;

/* Tells the sanitizer of an annotated type. Its unions are then watched however they are reached.
 */
void ada_watch_variant_parts(const ada_type *type);

/* The first variant part that has this union for its type, or null. */
const ada_variant_part *ada_part_with(const ada_type *type);
bool ada_is_watched(const ada_type *type);
bool ada_holds_union(const ada_type *type);

/* Says that a union is no fault whatever is read of it. */
void ada_leave_unwatched(const ada_type *type);

/* Whether it is stored in RECORD, where the sanitizer can load it. */
bool ada_is_watched_tag(const ada_type *record, const ada_discriminant *discriminant);

ada_granules ada_one_granule(ada_granule granule);
ada_granule ada_granule_of_part(const ada_type *type);
ada_granule ada_granule_of_tag(const ada_discriminant *discriminant);

/* The word of an unannotated union that holds the byte at OFFSET. */
ada_granule ada_word_of(const ada_type *type, uint64_t offset);

/* All the granules in an object of TYPE. Past ADA_MOST_GRANULES, it lists only one more. */
ada_granules ada_granules_of(const ada_type *type);

/* Returns false if a record has too many. */
bool ada_list_leaves(const ada_type *record, ada_leaves *leaves);

/* The same for one union in every unit, and never zero. */
uint32_t ada_identity_of(const ada_type *type);

#endif
