/* Granules: the runs of bytes for which the sanitizer remembers the last write. A variant part is
   one granule. Under `sanitize=all`, so is each word of any other union. */
#ifndef ADA_CORE_SANITIZER_GRANULES_H
#define ADA_CORE_SANITIZER_GRANULES_H

#include "core/model/model.h"

enum { ADA_WORD_BYTES = 8, ADA_MOST_GRANULES = 32 };

/* The table has a plane for each, so that granules at one address keep apart. */
typedef enum ada_plane {
  ADA_PLANE_OF_WORDS,
  ADA_PLANE_OF_HALVES,
  ADA_PLANE_OF_HOLDERS, /* variant parts that hold other unions */
  ADA_PLANE_COUNT
} ada_plane;

typedef struct ada_granule {
  ada_plane plane;
  uint64_t offset, size;
  uint64_t key; /* the byte, from its start, whose address finds its entry */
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

ada_granule ada_granule_of_part(const ada_type *type);

/* The word of an unannotated union that holds the byte at OFFSET. */
ada_granule ada_word_of(const ada_type *type, uint64_t offset);

/* All the granules in an object of TYPE. Past ADA_MOST_GRANULES, it lists only one more. */
ada_granules ada_granules_of(const ada_type *type);

/* Returns false if a record has too many. */
bool ada_list_leaves(const ada_type *record, ada_leaves *leaves);

/* The same for one union in every unit, and never zero. */
uint32_t ada_identity_of(const ada_type *type);

#endif
