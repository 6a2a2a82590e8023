#include "test/causes.h"

#include "base/status.h"
#include "core/base/map.h"
#include "report/baseline.h"

#include <string.h>

enum { MOST_CALLERS = 4 };

/* A cause that shows as several kinds counts as the first of them. */
static const struct {
  const char *name;
  bool is_listed;
} kinds[] = {{"tag", true},    {"variant", true},           {"member", true},
             {"alias", false}, {"function-pointer", false}, {"pun", false}};

static size_t kind_of(const sighting *one) {
  size_t kind = 0;
  while (kind < ADA_COUNT(kinds) - 1 && strcmp(kinds[kind].name, one->kind) != 0)
    kind++;
  return kind;
}

static const char *cause_of(const sighting *one) {
  if (!*one->type)
    return ada_format("a value breaks the constraint of `%s`", one->read);
  if (!*one->read)
    return ada_format("in `%s`, `%s` is written, but the tag selects another member", one->type,
                      one->written);
  if (!*one->written)
    return ada_format("in `%s`, `%s` is read, but no member is live", one->type, one->read);
  return ada_format("in `%s`, `%s` is read, but `%s` is live", one->type, one->read, one->written);
}

static const char *stack_of(const sighting *one) {
  ada_text text = {0};
  for (size_t i = 0; i < one->callers.count && i < MOST_CALLERS; i++)
    ada_append(&text, "%s %s",
               i == 0   ? "; in"
               : i == 1 ? ", called from"
                        : ", from",
               one->callers.items[i]);
  return ada_string(&text);
}

/* The processes may have run in any order, so everything that is shown decides. */
static int in_order(const void *left, const void *right) {
  const sighting *a = *(sighting *const *)left;
  const sighting *b = *(sighting *const *)right;
  int order = compare_positions(a->position, b->position);
  order = order ? order : (int)kind_of(a) - (int)kind_of(b);
  order = order ? order : strcmp(a->message, b->message);
  order = order || !a->other.file || !b->other.file ? order : compare_positions(a->other, b->other);
  return order ? order : strcmp(stack_of(a), stack_of(b));
}

typedef struct cause {
  const char *text;
  size_t kind;
  sightings sites;
} cause;
typedef ADA_VECTOR(cause *) causes;

static causes group(sightings seen) {
  causes all = {0};
  ada_map by_text = {0};
  ADA_SORT(seen, in_order);
  ADA_EACH (i, seen) {
    sighting *one = seen.items[i];
    const char *text = cause_of(one);
    cause *own = ada_map_get(&by_text, text);
    if (!own) {
      own = ADA_NEW(cause);
      *own = (cause){text, kind_of(one), {0}};
      ada_map_put(&by_text, text, own);
      ADA_PUSH(all, own);
    }
    own->kind = kind_of(one) < own->kind ? kind_of(one) : own->kind;
    if (!own->sites.count ||
        compare_positions(own->sites.items[own->sites.count - 1]->position, one->position))
      ADA_PUSH(own->sites, one);
  }
  return all;
}

static finding *finding_at(findings *all, const cause *one, size_t kind, ada_position position) {
  return add_finding(all, kinds[kind].name, one->sites.items[0]->type, position, one->text);
}

/* Which sites run, and so which is first, varies with the tests. A cause therefore stands where the
   baseline has it, if it is still seen in that file. */
static finding *add_cause(findings *all, const cause *one, const ada_map *old_keys) {
  ADA_EACH (i, one->sites)
    for (size_t kind = 0; kind < ADA_COUNT(kinds); kind++) {
      ada_position position = one->sites.items[i]->position;
      if (ada_map_get(old_keys, key_of_finding(finding_at(&(findings){0}, one, kind, position))))
        return finding_at(all, one, kind, position);
    }
  return finding_at(all, one, one->kind, one->sites.items[0]->position);
}

static void add_sites(finding *listed, const cause *one) {
  ADA_EACH (i, one->sites) {
    const sighting *site = one->sites.items[i];
    const char *place =
        site->other.file ? ada_format(" at %s:%d", site->other.file, site->other.line) : "";
    add_remark(listed, site->position, ada_format("%s%s%s", site->message, place, stack_of(site)));
  }
}

listing list_causes(sightings seen, const command_line *line) {
  baseline old = line->baseline ? read_baseline(line->baseline) : (baseline){0};
  ada_map old_keys = {0};
  ADA_EACH (i, old)
    ada_map_put(&old_keys, old.items[i].key, &old_keys);
  causes all = group(seen);
  listing result = {{0}, ""};
  size_t counts[ADA_COUNT(kinds)] = {0};
  ADA_EACH (i, all)
    if (line->lists_all || kinds[all.items[i]->kind].is_listed)
      add_sites(add_cause(&result.listed, all.items[i], &old_keys), all.items[i]);
    else
      counts[all.items[i]->kind]++;
  ada_strings parts = {0};
  for (size_t kind = 0; kind < ADA_COUNT(kinds); kind++)
    if (counts[kind])
      ADA_PUSH(parts, ada_format("%s of the kind %s", counted(counts[kind], "cause", "causes"),
                                 kinds[kind].name));
  if (parts.count)
    result.summary = ada_format("Left out %s; --all lists them.\n", ada_enumerate(parts, "and"));
  return result;
}
