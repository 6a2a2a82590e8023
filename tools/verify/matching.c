#include "verify/matching.h"

#include "base/files.h"
#include "core/base/map.h"
#include "verify/names.h"

#include <inttypes.h>
#include <string.h>

/* A few nested types can have any number of members. Beyond this, a record is taken whole. */
enum { MOST_NODES = 20000 };

typedef ADA_VECTOR(node *) node_list;

typedef struct index {
  ada_map by_name, by_first_name, by_last_name, by_start;
} node_index;

static const char *joined(const char *path, const char *name) {
  return !name ? path : *path ? ada_format("%s.%s", path, name) : name;
}

static void add_children(matching *all, node *parent, const c_record *record) {
  ADA_EACH (i, record->members) {
    const c_member *member = &record->members.items[i];
    node *child = ADA_NEW(node);
    const char *outer_key = parent->is_union && parent->member ? parent->parent->key : parent->key;
    *child =
        (node){member,
               parent,
               .path = joined(parent->path, member->name),
               .key = ada_format("%s%s", outer_key, name_key(member->name ? member->name : "")),
               .offset = parent->offset + member->offset,
               .size = member->size,
               .is_union = member->record && !member->is_array && member->record->is_union,
               .is_spare = parent->is_spare || (member->name && is_spare_name(member->name))};
    ADA_PUSH(parent->children, child);
    ADA_PUSH(all->nodes, child);
  }
}

/* Breadth first, so that of two candidates the outer one comes first. */
static void add_nodes(matching *all) {
  all->root = ADA_NEW(node);
  *all->root =
      (node){.path = "", .key = "", .size = all->in_c->size, .is_union = all->in_c->is_union};
  add_children(all, all->root, all->in_c);
  ADA_EACH (i, all->nodes) {
    const c_member *member = all->nodes.items[i]->member;
    if (member->record && !member->is_array &&
        (all->nodes.count < MOST_NODES || !member->record->spelling))
      add_children(all, all->nodes.items[i], member->record);
  }
}

static void add_to(ada_map *map, const char *key, node *one) {
  node_list *list = ada_map_get(map, key);
  if (!list)
    ada_map_put(map, key, list = ADA_NEW(node_list));
  if (!list->count || list->items[list->count - 1] != one)
    ADA_PUSH(*list, one);
}

static node_list listed(const ada_map *map, const char *key) {
  const node_list *list = ada_map_get(map, key);
  return list ? *list : (node_list){0};
}

static const char *start_key(int64_t offset) {
  return ada_format("%" PRId64, offset / 8);
}

static const char *first_name_in(const node *anonymous) {
  while (!anonymous->member->name && anonymous->children.count)
    anonymous = anonymous->children.items[0];
  return anonymous->member->name;
}

static node_index index_of(const matching *all) {
  node_index index = {0};
  ADA_EACH (i, all->nodes) {
    node *one = all->nodes.items[i];
    add_to(&index.by_start, start_key(one->offset), one);
    if (!one->member->name && first_name_in(one))
      add_to(&index.by_first_name, name_key(first_name_in(one)), one);
    if (one->is_spare || !one->member->name)
      continue;
    add_to(&index.by_name, one->key, one);
    add_to(&index.by_name, name_key(one->path), one);
    add_to(&index.by_last_name, name_key(one->member->name), one);
    if (one->member->stores)
      add_to(&index.by_name, name_key(one->member->stores->name), one);
  }
  return index;
}

int64_t offset_as_in_c(const component *one, int64_t base, byte_order order,
                       const c_member *member) {
  int64_t offset = base + one->offset;
  bool is_mirrored = order != ORDER_UNKNOWN && (order == ORDER_BIG) != member->is_big_endian &&
                     one->size > 0 && offset % 8 + one->size <= 8;
  return is_mirrored ? offset - offset % 8 + 8 - offset % 8 - one->size : offset;
}

bool is_within(const node *part, const node *whole) {
  while (part && part != whole)
    part = part->parent;
  return part != NULL;
}

static bool has_place_of(const matching *all, const claim *one, const node *candidate) {
  return offset_as_in_c(one->component, 0, all->in_ada->order, candidate->member) ==
             candidate->offset &&
         one->component->size == candidate->size;
}

static void settle(const matching *all, claim *one, node *chosen, evidence by) {
  one->node = chosen;
  one->by = by;
  one->offset = offset_as_in_c(one->component, 0, all->in_ada->order, chosen->member);
  chosen->is_claimed = true;
  for (node *holder = chosen; holder; holder = (node *)holder->parent)
    holder->has_claim = true;
}

/* Members such as `a` and `A`, or `x` and `_x`, have one key. The one that is spelled alike wins.
 */
static int fitness(const matching *all, const claim *one, const node *candidate) {
  return 4 * !candidate->is_claimed +
         2 * ada_same_string(candidate->member->name, one->component->name) +
         has_place_of(all, one, candidate);
}

static void claim_among(const matching *all, claim *one, node_list candidates, bool needs_place,
                        evidence by) {
  node *best = NULL;
  ADA_EACH (i, candidates) {
    node *candidate = candidates.items[i];
    if ((needs_place ? has_place_of(all, one, candidate) : !candidate->has_claim) &&
        (!best || fitness(all, one, candidate) > fitness(all, one, best)))
      best = candidate;
  }
  if (best)
    settle(all, one, best, by);
}

static bool has_type_named_after(const claim *one, const node *candidate) {
  const c_record *in_c = candidate->member->record;
  for (size_t i = 0; one->component->record && in_c && i < in_c->names.count; i++)
    if (is_named_after(one->component->record->name, in_c->names.items[i]))
      return true;
  return false;
}

/* As Mouse_Wheel is in SDL_MouseWheelEvent. */
static bool is_named_in_type(const claim *one, const node *candidate) {
  enum { SHORTEST = 5 };
  const c_record *in_c = candidate->member->record;
  const char *key = name_key(one->component->name);
  return one->component->record && in_c && in_c->names.count && strlen(key) >= SHORTEST &&
         strstr(name_key(in_c->names.items[0]), key);
}

/* Null unless IS_LIKELY holds for just one. */
static node *only_one(const claim *one, node_list candidates,
                      bool (*is_likely)(const claim *, const node *)) {
  node *found = NULL;
  ADA_EACH (i, candidates) {
    node *candidate = candidates.items[i];
    if (candidate->is_spare || !is_likely(one, candidate))
      continue;
    if (found)
      return NULL;
    found = candidate;
  }
  return found;
}

static bool are_alike(const claim *one, const node *candidate) {
  const component *own = one->component;
  const c_member *member = candidate->member;
  return own->is_array
             ? member->is_array
             : own->is_composite == (member->record || member->is_array) && !member->is_array;
}

/* In a union, a place says little: many members have it. */
static void claim_by_place(const matching *all, claim *one, node_list candidates) {
  node *best = only_one(one, candidates, has_type_named_after);
  best = best ? best : only_one(one, candidates, is_named_in_type);
  if (best) {
    settle(all, one, best, BY_NAME);
    return;
  }
  size_t rivals = 0;
  ADA_EACH (i, candidates) {
    node *candidate = candidates.items[i];
    if (!has_place_of(all, one, candidate) || candidate->is_spare)
      continue;
    rivals += !best || !is_within(candidate, best);
    if (!best || (!are_alike(one, best) && are_alike(one, candidate)))
      best = candidate;
  }
  bool is_in_union = false;
  for (const node *holder = best ? best->parent : NULL; holder; holder = holder->parent)
    is_in_union |= holder->is_union;
  if (best && (rivals > 1 || (is_in_union && best->member->record)))
    one->by = BY_GUESS;
  else if (best)
    settle(all, one, best, BY_PLACE);
}

/* One that is never present only decides how the record is passed or copied. */
static bool is_never_present(const component *one) {
  for (const variant *holder = one->variant; holder; holder = holder->outer)
    if (holder->are_choices_known && !holder->choices.count)
      return true;
  return false;
}

/* Ada needs a name for an anonymous union, and often takes that of its first member. */
static void claim_anonymous(const matching *all, const node_index *index, claim *one) {
  const component *own = one->component;
  const char *plain = name_key(unmangled(own->name));
  bool repeats_name = false;
  for (size_t i = 0; own->record && !own->is_array && i < own->record->components.count; i++)
    repeats_name |= starts_with(name_key(unmangled(own->record->components.items[i].name)), plain);
  if (repeats_name)
    claim_among(all, one, listed(&index->by_first_name, name_key(own->name)), true, BY_NAME);
  if (repeats_name && !one->node)
    claim_among(all, one, listed(&index->by_first_name, plain), true, BY_NAME);
}

/* The surest evidence comes first, so that a doubtful match takes no member from a better one. */
enum {
  ANONYMOUS_MEMBER,
  SAME_NAME_AND_PLACE,
  MANGLED_NAME_AND_PLACE,
  SAME_NAME,
  LAST_NAME_AND_PLACE,
  MANGLED_NAME,
  PLACE,
  PASS_COUNT
};

static void try_pass(const matching *all, const node_index *index, claim *one, int pass) {
  const char *name = name_key(one->component->name);
  const char *plain = name_key(unmangled(one->component->name));
  switch (pass) {
  case ANONYMOUS_MEMBER: claim_anonymous(all, index, one); break;
  case SAME_NAME_AND_PLACE:
    claim_among(all, one, listed(&index->by_name, name), true, BY_NAME);
    break;
  case MANGLED_NAME_AND_PLACE:
    claim_among(all, one, listed(&index->by_name, plain), true, BY_NAME);
    break;
  case SAME_NAME: claim_among(all, one, listed(&index->by_name, name), false, BY_NAME); break;
  case LAST_NAME_AND_PLACE:
    claim_among(all, one, listed(&index->by_last_name, plain), true, BY_LAST_NAME);
    break;
  case MANGLED_NAME: claim_among(all, one, listed(&index->by_name, plain), false, BY_NAME); break;
  default: claim_by_place(all, one, listed(&index->by_start, start_key(one->offset))); break;
  }
}

matching match_components(const ada_record *in_ada, const c_record *in_c, const char *spelling) {
  matching all = {in_ada, in_c, .spelling = spelling};
  add_nodes(&all);
  node_index index = index_of(&all);
  ADA_EACH (i, in_ada->components) {
    const component *one = &in_ada->components.items[i];
    ADA_PUSH(all.claims, (claim){one, one->offset,
                                 .is_spare = is_spare_name(one->name) || is_never_present(one)});
  }
  for (int pass = 0; pass < PASS_COUNT; pass++)
    ADA_EACH (i, all.claims) {
      claim *one = &all.claims.items[i];
      if (one->by == BY_NOTHING && !one->is_spare && (pass != PLACE || one->offset != UNKNOWN))
        try_pass(&all, &index, one, pass);
    }
  return all;
}
