#include "core/sanitizer/granules.h"

#include "core/base/options.h"
#include "core/code/data.h"

enum { MOST_LEAVES = 32, IDENTITY_BITS = 20 };

typedef struct facts {
  const ada_variant_part *part;
  bool has_granules, has_height, is_unwatched;
  ada_granules granules;
  uint64_t height;
  uint32_t identity;
} facts;

static facts *facts_of(const ada_type *type) {
  static ada_table known;
  if (!ada_table_get(&known, type))
    ada_table_put(&known, type, ADA_NEW(facts));
  return ada_table_get(&known, type);
}

void ada_watch_variant_parts(const ada_type *type) {
  if (!type->is_annotated || type->traits & ADA_HAS_ERROR)
    return;
  for (size_t i = 0; i <= type->fields.count; i++) {
    const ada_field *field = i ? type->fields.items[i - 1] : type->root;
    if (field->part && !facts_of(field->type)->part)
      facts_of(field->type)->part = field->part;
  }
}

const ada_variant_part *ada_part_with(const ada_type *type) {
  return type->kind == ADA_UNION ? facts_of(type)->part : NULL;
}

bool ada_is_watched(const ada_type *type) {
  return type->kind == ADA_UNION && type->size && type->members.count > 1 && !type->is_suppressed &&
         !(type->traits & ADA_HAS_ERROR) &&
         (ada_part_with(type) || (ada_options.sanitize_all && !facts_of(type)->is_unwatched));
}

void ada_leave_unwatched(const ada_type *type) {
  facts_of(type)->is_unwatched = true;
}

bool ada_is_watched_tag(const ada_type *record, const ada_discriminant *discriminant) {
  if (!record->is_annotated || record->is_suppressed || record->traits & ADA_HAS_ERROR ||
      !discriminant->storage.count || discriminant->computation)
    return false;
  ADA_EACH (i, discriminant->storage)
    if (discriminant->storage.items[i]->is_volatile || discriminant->storage.items[i]->is_atomic)
      return false;
  return ada_storage_of(discriminant)->subtype->type->size <= ADA_WORD_BYTES;
}

/* The most unions that lie one inside another in TYPE, itself included. */
static uint64_t height_of(const ada_type *type) {
  type = ada_innermost(type);
  if (!ada_is_record(type))
    return 0;
  facts *known = facts_of(type);
  if (!known->has_height) {
    ADA_EACH (i, type->members) {
      uint64_t height = height_of(type->members.items[i]->subtype->type);
      known->height = height > known->height ? height : known->height;
    }
    known->height += type->kind == ADA_UNION;
    known->has_height = true;
  }
  return known->height;
}

bool ada_holds_union(const ada_type *type) {
  return height_of(type) > 1;
}

static ada_plane plane_for(uint64_t size) {
  return size < ADA_WORD_BYTES ? ADA_PLANE_OF_HALVES : ADA_PLANE_OF_WORDS;
}

static bool suits(ada_plane plane, uint64_t alignment) {
  return alignment % (plane == ADA_PLANE_OF_HALVES ? ADA_WORD_BYTES / 2 : ADA_WORD_BYTES) == 0;
}

ada_granules ada_one_granule(ada_granule granule) {
  ada_granules granules = {0};
  ADA_PUSH(granules, granule);
  return granules;
}

ada_granule ada_granule_of_part(const ada_type *type) {
  uint64_t height = height_of(type);
  ada_plane plane = height == 1 ? plane_for(type->size) : ADA_PLANE_OF_HOLDERS;
  uint64_t key = height == 1 ? 0 : ADA_WORD_BYTES * (height - 2);
  return (ada_granule){plane, 0, type->size, key < type->size && key <= UINT8_MAX ? key : 0,
                       suits(plane, type->alignment)};
}

ada_granule ada_granule_of_tag(const ada_discriminant *discriminant) {
  return (ada_granule){.plane = ADA_PLANE_OF_TAGS, .offset = discriminant->bit_offset / 8};
}

ada_granule ada_word_of(const ada_type *type, uint64_t offset) {
  uint64_t size = ADA_WORD_BYTES;
  while (type->size % size)
    size /= 2;
  return (ada_granule){plane_for(size), offset - offset % size, size, 0,
                       suits(plane_for(size), type->alignment | size)};
}

static bool is_full(ada_granules granules) {
  return granules.count > ADA_MOST_GRANULES;
}

static void add_granule(ada_granules *granules, ada_granule granule, uint64_t offset) {
  granule.offset += offset;
  ADA_EACH (i, *granules)
    if (granules->items[i].plane == granule.plane &&
        granules->items[i].offset + granules->items[i].key == granule.offset + granule.key)
      return;
  if (!is_full(*granules))
    ADA_PUSH(*granules, granule);
}

static void add_granules(ada_granules *granules, ada_granules more, const ada_type *holder,
                         uint64_t offset) {
  ADA_EACH (i, more) {
    ada_granule granule = more.items[i];
    granule.is_aligned &= suits(granule.plane, holder->alignment | offset);
    add_granule(granules, granule, offset);
  }
}

static ada_granules list_granules(const ada_type *type) {
  ada_granules granules = {0};
  if (type->kind == ADA_ARRAY) {
    ada_granules each = ada_granules_of(type->element->type);
    for (uint64_t i = 0; each.count && i < type->length && !is_full(granules); i++)
      add_granules(&granules, each, type, i * type->element->type->size);
    return granules;
  }
  if (ada_is_watched(type) && ada_part_with(type))
    add_granule(&granules, ada_granule_of_part(type), 0);
  else if (ada_is_watched(type))
    for (uint64_t at = 0; at < type->size && !is_full(granules); at += ada_word_of(type, 0).size)
      add_granule(&granules, ada_word_of(type, at), 0);
  ADA_EACH (i, type->members) {
    const ada_member *member = type->members.items[i];
    add_granules(&granules, ada_granules_of(member->subtype->type), type, member->bit_offset / 8);
  }
  for (size_t i = 0; granules.count && i < type->discriminants.count; i++)
    if (ada_is_watched_tag(type, type->discriminants.items[i]))
      add_granule(&granules, ada_granule_of_tag(type->discriminants.items[i]), 0);
  return granules;
}

ada_granules ada_granules_of(const ada_type *type) {
  if (!ada_is_record(ada_innermost(type)) || !type->size)
    return (ada_granules){0};
  facts *known = facts_of(type);
  if (!known->has_granules)
    known->granules = list_granules(type);
  known->has_granules = true;
  return known->granules;
}

static bool add_leaves(const ada_type *record, const char *path, uint64_t bit_offset,
                       ada_leaves *leaves, size_t *visits) {
  ADA_EACH (i, record->members) {
    const ada_member *member = record->members.items[i];
    const ada_type *type = member->subtype->type;
    ada_leaf leaf = {member, ada_join_path(path, member->name), bit_offset + member->bit_offset};
    if (++*visits > MOST_LEAVES)
      return false;
    if (!ada_is_record(type))
      ADA_PUSH(*leaves, leaf);
    else if (!ada_is_watched(type) && !add_leaves(type, leaf.path, leaf.bit_offset, leaves, visits))
      return false;
  }
  return true;
}

bool ada_list_leaves(const ada_type *record, ada_leaves *leaves) {
  size_t visits = 0;
  return ada_is_watched(record) || add_leaves(record, "", 0, leaves, &visits);
}

uint32_t ada_identity_of(const ada_type *type) {
  facts *known = facts_of(type);
  if (!known->identity) {
    ada_text shape = {0};
    ADA_EACH (i, type->members) {
      const ada_member *member = type->members.items[i];
      ada_append(&shape, "%s %llu;", member->name ? member->name : "",
                 (unsigned long long)member->bit_size);
    }
    known->identity = ada_hash_of(ada_string(&shape)) % ((1U << IDENTITY_BITS) - 1) + 1;
  }
  return known->identity;
}
