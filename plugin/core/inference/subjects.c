#include "core/inference/subjects.h"

#include "core/base/table.h"
#include "core/inference/candidates.h"

#include <inttypes.h>

/* A tag is looked for in so many records around a union. */
enum { MOST_HOLDERS = 2 };

static ada_subjects all;

static const ada_type *type_of(const ada_name *name) {
  return name->subtype->type;
}

/* `struct { ... } a, b;` is one type, and must get one spelling. */
static const char *first_name_like(const ada_name *name) {
  const ada_type *around = type_of(name->prefix);
  for (size_t i = 0; name->member->name; i++)
    if (around->members.items[i]->name && around->members.items[i]->subtype->type == type_of(name))
      return around->members.items[i]->name;
  return NULL;
}

/* The way to NAME from the nearest type around it that has a name, which goes to ANCHOR. */
static const char *way_to(const ada_name *name, const ada_complete_type **anchor) {
  *anchor = ada_is_record(type_of(name)) ? ada_host.complete_type(type_of(name)) : NULL;
  if (*anchor || !name->prefix)
    return "";
  const char *way = way_to(name->prefix, anchor);
  return name->member ? ada_join_path(way, first_name_like(name)) : ada_format("%s[0]", way);
}

static void name_holder(ada_subject *subject, const ada_name *holder) {
  const ada_complete_type *anchor;
  const char *way = way_to(holder, &anchor);
  subject->position = ada_host.position(type_of(holder)->location);
  subject->depth = type_of(holder)->depth;
  subject->title = type_of(holder)->spelling;
  if (!anchor)
    return;
  subject->holder = *anchor;
  subject->title = *way ? ada_format("`%s` in %s", way, anchor->spelling) : anchor->spelling;
  if (*way)
    subject->holder.spelling = ada_format("__typeof__(((%s *)0)->%s)", anchor->spelling, way);
}

static bool starts_with(const ada_type *whole, const ada_type *header) {
  const ada_type *first = whole->kind == ADA_STRUCT && whole->members.count
                              ? whole->members.items[0]->subtype->type
                              : NULL;
  return first && (first == header || starts_with(first, header));
}

static bool is_header(const ada_type *united, const ada_type *type) {
  size_t count = 0;
  for (size_t i = 0; type->kind == ADA_STRUCT && i < united->members.count; i++)
    count += starts_with(united->members.items[i]->subtype->type, type);
  return 2 * count >= united->members.count;
}

static bool has_namesake_of(const ada_type *record, const ada_member *field) {
  ADA_EACH (i, record->members)
    if (record->members.items[i]->bit_offset == field->bit_offset &&
        ada_same_string(record->members.items[i]->name, field->name))
      return true;
  return false;
}

/* As XAnyEvent does: it has more than a tag, and most members repeat nearly all its fields. */
static bool lists_common_fields(const ada_type *united, const ada_type *type) {
  size_t common = 0;
  for (size_t i = 0; type->kind == ADA_STRUCT && i < type->members.count; i++) {
    size_t count = 0;
    ADA_EACH (j, united->members)
      count += has_namesake_of(united->members.items[j]->subtype->type, type->members.items[i]);
    common += 2 * count > united->members.count;
  }
  return common > 1 && 4 * common >= 3 * type->members.count;
}

static void add_members(ada_subject *subject, const ada_type *united, const char *path) {
  subject->path = path;
  bool has_path = !subject->is_anonymous;
  ADA_EACH (i, united->members) {
    const ada_member *member = united->members.items[i];
    size_t levels;
    const ada_member *named = ada_first_named(member, &levels);
    ada_subject_member own = {named ? ada_join_path(path, named->name) : "",
                              levels && member->subtype->type->kind == ADA_UNION,
                              is_header(united, member->subtype->type)};
    ADA_PUSH(subject->members, own);
    subject->has_common_fields |= lists_common_fields(united, member->subtype->type);
    if (!has_path && named && !own.is_anonymous_union)
      subject->path = own.path;
    has_path |= named && !own.is_anonymous_union;
  }
}

static ada_subject *subject_in(const ada_name *holder, const ada_name *united,
                               const ada_subject *inner);

/* An anonymous struct has no annotation of its own, so a union in it is part of the next holder. */
static void find_enclosing(ada_subject *subject, const ada_name *holder, const ada_name *united) {
  for (const ada_name *step = united; step != holder && !subject->enclosing; step = step->prefix)
    if (type_of(step->prefix)->kind == ADA_UNION) {
      subject->enclosing = subject_in(holder, step->prefix, NULL)->key;
      subject->enclosing_member = step->member->index;
    }
}

static ada_subject *subject_in(const ada_name *holder, const ada_name *united,
                               const ada_subject *inner) {
  static ada_table known;
  ada_path path = ada_members_below(holder, united);
  ada_key key = ADA_KEY("subject", ADA_PART(type_of(holder)));
  ADA_EACH (i, path)
    key = ADA_EXTENDED_KEY(key, path.items[i]->index);
  ada_subject *subject = ada_table_get(&known, key);
  if (subject)
    return subject;
  subject = ADA_NEW(ada_subject);
  ada_table_put(&known, key, subject);
  ADA_PUSH(all, subject);
  name_holder(subject, holder);
  ada_text indices = {0};
  const char *prefix = "";
  ADA_EACH (i, path) {
    prefix = ada_join_path(prefix, path.items[i]->name);
    ada_append(&indices, ".%zu", path.items[i]->index);
  }
  subject->key = subject->holder.macro
                     ? ada_format("%s %08" PRIx32 "%s", subject->holder.spelling,
                                  subject->holder.shape, ada_string(&indices))
                     : ada_format("%s %s:%d%s", subject->title, subject->position.file,
                                  subject->position.line, ada_string(&indices));
  subject->is_holder = !path.count;
  subject->is_anonymous = path.count && united->member && !united->member->name;
  subject->inner = inner ? inner->key : NULL;
  subject->distance = inner ? inner->distance + 1 : !subject->is_holder;
  add_members(subject, type_of(united), prefix);
  ada_find_candidates(subject, type_of(holder), path);
  find_enclosing(subject, holder, united);
  return subject;
}

ada_subjects ada_subjects_of(ada_guard guard) {
  const ada_name *united = guard.object;
  ada_subject *found[MOST_HOLDERS + 1];
  size_t count = 0;
  ada_arena *outer = ada_arena_use(NULL);
  if (type_of(united)->name || !united->member)
    found[count++] = subject_in(united, united, NULL);
  for (const ada_name *holder = united;
       holder->member && (!count || found[count - 1]->distance < MOST_HOLDERS);) {
    holder = holder->prefix;
    if (type_of(holder)->is_annotated || holder->field)
      break;
    if (holder->member && !holder->member->name)
      continue;
    found[count] = subject_in(holder, united, count ? found[count - 1] : NULL);
    count++;
  }
  ada_arena_use(outer);
  ada_subjects subjects = {0};
  for (size_t i = 0; i < count; i++)
    ADA_PUSH(subjects, found[i]);
  return subjects;
}

ada_subjects ada_all_subjects(void) {
  return all;
}

ada_value ada_candidate_members(void) {
  mpz_t numbers;
  mpz_init(numbers);
  ADA_EACH (i, all)
    ADA_EACH (j, all.items[i]->candidates)
      mpz_setbit(numbers, all.items[i]->candidates.items[j].number);
  ada_value set = ada_value_copy(numbers);
  mpz_clear(numbers);
  return set;
}

ada_observation *ada_new_observation(ada_guard guard, const ada_name *name, ada_location location,
                                     const char *function) {
  const ada_leaf_place *leaf = ada_place_in(guard, name);
  ada_observation *observation = ADA_NEW(ada_observation);
  *observation = (ada_observation){ada_host.position(location),
                                   function,
                                   guard.variant->field->member->index,
                                   leaf->bit_offset,
                                   leaf->bit_size,
                                   .kinships = leaf->kinships};
  return observation;
}

static ada_fact lasting_copy(ada_fact fact) {
  ada_ranges ranges = {0};
  ADA_EACH (i, fact.values)
    ADA_PUSH(ranges, (ada_range){ada_value_copy(fact.values.items[i].low),
                                 ada_value_copy(fact.values.items[i].high)});
  fact.values = (ada_choices){ranges.items, ranges.count};
  return fact;
}

void ada_add_observation(ada_subject *subject, ada_observation *observation) {
  ada_arena *outer = ada_arena_use(NULL);
  ada_observation *copy = ADA_NEW(ada_observation);
  *copy = *observation;
  copy->position.file = ada_format("%s", copy->position.file);
  copy->facts = (ada_fact_list){0};
  ADA_EACH (i, observation->facts)
    ADA_PUSH(copy->facts, lasting_copy(observation->facts.items[i]));
  ADA_PUSH(subject->observations, copy);
  ada_arena_use(outer);
}

static ada_locations *mentions_of(unsigned number) {
  static ada_table known;
  ada_key key = ADA_KEY("mentions", number);
  if (!ada_table_get(&known, key))
    ada_table_put(&known, key, ADA_NEW(ada_locations));
  return ada_table_get(&known, key);
}

void ada_note_mention(unsigned number, ada_location location) {
  ada_arena *outer = ada_arena_use(NULL);
  ada_locations *known = mentions_of(number);
  if (location && !(known->count && known->items[known->count - 1] == location))
    ADA_PUSH(*known, location);
  ada_arena_use(outer);
}

ada_locations ada_mentions_of(unsigned number) {
  return *mentions_of(number);
}
