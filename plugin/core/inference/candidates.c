#include "core/inference/candidates.h"

#include <stdlib.h>

enum {
  MOST_INSIDE = 8,
  MOST_BESIDE = 40,
  MOST_REMOTE = ADA_MOST_CANDIDATES - MOST_INSIDE - MOST_BESIDE
};
enum { MOST_LEVELS = 4, MOST_FINDABLE_LEVELS = 2, MOST_FIELDS = 1024 };

/* A scalar member, at any depth of nested structs. */
typedef struct field {
  const ada_member *member;
  const char *path;
  int64_t bit_offset;
  unsigned levels; /* of named members around it */
} field;
typedef ADA_VECTOR(field) fields;

/* Of a union it enters only the member that starts WAY. */
static void list_fields(fields *all, const ada_type *type, field around, ada_path way) {
  for (size_t i = 0; i < type->members.count && all->count < MOST_FIELDS; i++) {
    const ada_member *member = type->members.items[i];
    const ada_type *inner = member->subtype->type;
    bool is_on_way = way.count && way.items[0] == member;
    field own = {member, ada_join_path(around.path, member->name),
                 around.bit_offset + (int64_t)member->bit_offset, around.levels};
    if ((type->kind == ADA_UNION && !is_on_way) || (is_on_way && way.count == 1))
      continue;
    if (!ada_is_record(inner))
      ADA_PUSH(*all, own);
    else if ((own.levels += member->name != NULL) < MOST_LEVELS)
      list_fields(all, inner, own,
                  is_on_way ? (ada_path){way.items + 1, way.count - 1} : (ada_path){0});
  }
}

static bool can_be_tag(const ada_member *member) {
  const ada_type *type = member->subtype->type;
  return ada_is_discrete(type) && !type->is_hardbool && member->bit_size &&
         member->bit_size <= 64 && !member->is_reversed && !member->is_volatile &&
         !member->is_atomic;
}

static bool is_findable(field own, fields all) {
  ADA_EACH (i, all)
    if (all.items[i].bit_offset != own.bit_offset && all.items[i].levels <= own.levels &&
        ada_same_string(all.items[i].member->name, own.member->name))
      return false;
  return own.levels <= MOST_FINDABLE_LEVELS;
}

static ada_candidate candidate_for(field own) {
  const ada_type *type = own.member->subtype->type;
  ada_candidate candidate = {own.path,
                             .bit_offset = own.bit_offset,
                             .bits = type->kind == ADA_BOOLEAN ? 1 : (unsigned)own.member->bit_size,
                             .is_signed = own.member->is_signed,
                             .is_enum = type->kind == ADA_ENUM,

                             .storage_bits = (unsigned)own.member->bit_size,
                             .number = ada_host.number_of(own.member)};
  ADA_EACH (i, type->literals)
    ADA_PUSH(candidate.constants,
             (ada_value_name){type->literals.items[i].name,
                              (int64_t)ada_value_bits(type->literals.items[i].value), "", NULL, 0});
  return candidate;
}

static void add_direct(ada_subject *subject, field own, fields all) {
  ada_candidate candidate = candidate_for(own);
  candidate.is_findable = is_findable(own, all);
  ADA_PUSH(subject->candidates, candidate);
}

static bool have_one_place(field a, field b) {
  return a.bit_offset == b.bit_offset && a.member->bit_size == b.member->bit_size;
}

/* A tag inside a union is a field that most members have in one place, beside something else. */
static void add_inside(ada_subject *subject, const ada_type *united, const char *path,
                       fields beside) {
  fields all = {0};
  ADA_EACH (i, united->members) {
    const ada_member *member = united->members.items[i];
    field own = {member, ada_join_path(path, member->name), 0, *path != 0};
    if (member->subtype->type->kind != ADA_STRUCT)
      ADA_PUSH(all, own);
    else
      list_fields(&all, member->subtype->type, (field){member, own.path, 0, own.levels + 1},
                  (ada_path){0});
  }
  for (size_t i = 0; i < all.count && subject->candidates.count < MOST_INSIDE; i++) {
    field own = all.items[i];
    size_t sharing = 0;
    size_t nested = 0;
    bool is_best = can_be_tag(own.member);
    for (size_t j = 0; is_best && j < all.count; j++) {
      field other = all.items[j];
      if (!have_one_place(own, other) || !can_be_tag(other.member))
        continue;
      sharing++;
      nested += other.levels > (*path != 0);
      is_best = other.levels > own.levels || (other.levels == own.levels && j >= i);
    }
    if (is_best && nested > 1 && 2 * sharing >= united->members.count)
      add_direct(subject, own, beside);
  }
}

static int by_promise(const void *left, const void *right) {
  const field *a = left;
  const field *b = right;
  int enums =
      (b->member->subtype->type->kind == ADA_ENUM) - (a->member->subtype->type->kind == ADA_ENUM);
  long long nearer = llabs(a->bit_offset) - llabs(b->bit_offset);
  nearer = nearer ? nearer : a->bit_offset - b->bit_offset;
  return enums ? enums : (nearer > 0) - (nearer < 0);
}

/* The tag of a neighbour in a list or a tree says nothing of this object. */
static void add_remote(ada_subject *subject, const ada_type *holder, field pointer, size_t limit) {
  const ada_type *target = ada_host.designated(pointer.member->subtype->type)->type;
  const ada_complete_type *complete =
      target->kind == ADA_STRUCT ? ada_host.complete_type(target) : NULL;
  for (size_t i = 0; complete && target != holder && i < target->members.count; i++) {
    const ada_member *member = target->members.items[i];
    if (!can_be_tag(member) || member->bit_size > 32 || subject->candidates.count == limit)
      continue;
    ada_candidate candidate = candidate_for((field){
        member, ada_format("%s->%s", pointer.path, member->name), (int64_t)member->bit_offset, 0});
    candidate.is_remote = true;
    candidate.pointer_offset = pointer.bit_offset;
    candidate.guard = complete->macro;
    ADA_PUSH(subject->candidates, candidate);
  }
}

void ada_find_candidates(ada_subject *subject, const ada_type *holder, ada_path path) {
  const ada_type *united = path.count ? path.items[path.count - 1]->subtype->type : holder;
  const char *prefix = "";
  int64_t start = 0;
  ADA_EACH (i, path) {
    prefix = ada_join_path(prefix, path.items[i]->name);
    start -= (int64_t)path.items[i]->bit_offset;
  }
  fields beside = {0};
  list_fields(&beside, holder, (field){.path = "", .bit_offset = start}, path);
  ADA_SORT(beside, by_promise);
  if (!subject->inner)
    add_inside(subject, united, prefix, beside);
  size_t limit = subject->candidates.count + MOST_BESIDE;
  ADA_EACH (i, beside)
    if (can_be_tag(beside.items[i].member) && subject->candidates.count < limit)
      add_direct(subject, beside.items[i], beside);
  /* These come last, since a unit may see none of them. */
  limit = subject->candidates.count + MOST_REMOTE;
  ADA_EACH (i, beside)
    if (beside.items[i].member->subtype->type->kind == ADA_POINTER)
      add_remote(subject, holder, beside.items[i], limit);
}
