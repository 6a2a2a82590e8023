#include "verify/pairing.h"

#include "base/files.h"
#include "base/status.h"
#include "core/base/map.h"
#include "core/base/table.h"
#include "verify/layouts.h"
#include "verify/names.h"
#include "verify/variants.h"

#include <string.h>
#include <strings.h>

enum { MOST_DIFFERENCES_FOR_HINT = 2 };

typedef struct pair {
  const ada_record *in_ada;
  const c_record *in_c;
  const char *spelling;
  const char *remark; /* for the summary, or null */
} pair;

typedef ADA_VECTOR(pair) pairs;
typedef ADA_VECTOR(const c_name *) c_names;

typedef struct pairing {
  c_unit in_c;
  ada_map by_key; /* c_names */
  pairs all;
  ada_table seen;   /* by both records */
  ada_table paired; /* by Ada's */
} pairing;

static void add_pair(pairing *state, pair one) {
  ada_key key = ADA_KEY("pair", ADA_PART(one.in_ada), ADA_PART(one.in_c));
  if (ada_table_get(&state->seen, key))
    return;
  ada_table_put(&state->seen, key, state);
  ada_table_put(&state->paired, one.in_ada, state);
  ADA_PUSH(state->all, one);
}

static const char *compare(const matching *both, findings *found) {
  compare_layouts(both, found);
  compare_coverage(both, found);
  return compare_choices(both, found);
}

static size_t count_differences(const ada_record *in_ada, const c_name *in_c) {
  findings found = {0};
  matching both = match_components(in_ada, in_c->record, in_c->spelling);
  compare(&both, &found);
  return found.count;
}

/* An Ada program does not look inside a handle, and C cannot have a tag. */
static const char *why_no_layout(const ada_record *record) {
  return record->is_tagged                            ? "it is tagged"
         : !record->components.count && !record->size ? "it is opaque"
                                                      : NULL;
}

/* The types of a component and of its member stand for each other too. */
static void add_inner_pairs(pairing *state, const matching *both) {
  ADA_EACH (i, both->claims) {
    const claim *one = &both->claims.items[i];
    const ada_record *in_ada = one->component->record;
    const c_member *member = one->node ? one->node->member : NULL;
    if (!in_ada || !member || !member->record || why_no_layout(in_ada))
      continue;
    /* C may have an array of one where Ada has the element. */
    if (one->component->is_array == member->is_array || member->size == member->element_size)
      add_pair(state, (pair){in_ada, member->record,
                             member->record->spelling ? member->record->spelling
                             : member->name ? ada_format("%s.%s", both->spelling, one->node->path)
                                            : ada_format("%s.<anonymous>", both->spelling),
                             NULL});
  }
}

static bool has_name(const ada_record *record, const char *name) {
  size_t skipped = strlen(record->full_name) - strlen(name);
  return strlen(name) <= strlen(record->full_name) &&
         strcasecmp(record->full_name + skipped, name) == 0 &&
         (!skipped || record->full_name[skipped - 1] == '.');
}

static const ada_record *chosen_record(ada_records all, const char *name, const char *option) {
  const ada_record *found = NULL;
  ada_strings names = {0};
  ADA_EACH (i, all) {
    ADA_PUSH(names, all.items[i]->name);
    if (found && has_name(all.items[i], name))
      give_up("`--pair %s` could mean `%s` or `%s`", option, found->full_name,
              all.items[i]->full_name);
    found = has_name(all.items[i], name) ? all.items[i] : found;
  }
  if (!found)
    give_up("`--pair %s`: the Ada units declare no record `%s`%s", option, name,
            ada_suggestion(name, names));
  return found;
}

/* A typedef goes before a tag of the same name. */
static const c_name *chosen_type(c_unit unit, const char *name, const char *option) {
  const c_name *found = NULL;
  ada_strings names = {0};
  ADA_EACH (i, unit.names) {
    const c_name *one = &unit.names.items[i];
    ADA_PUSH(names, one->name);
    if (ada_same_string(one->spelling, name) || (!found && ada_same_string(one->name, name)))
      found = one;
  }
  if (!found)
    give_up("`--pair %s`: the headers define no struct or union `%s`%s", option, name,
            ada_suggestion(name, names));
  return found;
}

static void add_chosen(pairing *state, ada_records all, const char *option) {
  const char *sign = strchr(option, '=');
  const ada_record *in_ada =
      chosen_record(all, ada_format("%.*s", (int)(sign - option), option), option);
  const c_name *in_c = chosen_type(state->in_c, sign + 1, option);
  add_pair(state, (pair){in_ada, in_c->record, in_c->spelling, NULL});
}

static void index_names(pairing *state) {
  ADA_EACH (i, state->in_c.names) {
    const char *key = type_key(state->in_c.names.items[i].name);
    c_names *list = ada_map_get(&state->by_key, key);
    if (!list)
      ada_map_put(&state->by_key, key, list = ADA_NEW(c_names));
    ADA_PUSH(*list, &state->in_c.names.items[i]);
  }
}

/* Of several types with one key, it is the one that agrees best, and then the one spelled alike. */
static const c_name *best_of(const ada_record *record, c_names candidates) {
  const c_name *best = candidates.items[0];
  ADA_EACH (i, candidates) {
    const c_name *one = candidates.items[i];
    bool is_spelled_alike = ada_same_string(one->name, record->name);
    if (one->record == best->record
            ? is_spelled_alike
            : count_differences(record, one) < count_differences(record, best) + is_spelled_alike)
      best = one;
  }
  return best;
}

static void add_by_name(pairing *state, const ada_record *record) {
  const char *names[] = {record->name, unmangled(record->name), original_of_twin(record->name)};
  c_names candidates = {0};
  for (size_t i = 0; i < ADA_COUNT(names); i++) {
    const c_names *list = ada_map_get(&state->by_key, type_key(names[i]));
    for (size_t j = 0; list && j < list->count; j++)
      ADA_PUSH(candidates, list->items[j]);
  }
  if (candidates.count && !why_no_layout(record)) {
    const c_name *best = best_of(record, candidates);
    add_pair(state, (pair){record, best->record, best->spelling, NULL});
  }
}

static const char *why_unpaired(const pairing *state, const ada_record *record) {
  if (why_no_layout(record))
    return why_no_layout(record);
  c_names alike = {0};
  ADA_EACH (i, state->in_c.names)
    if (is_named_after(record->name, state->in_c.names.items[i].name))
      ADA_PUSH(alike, &state->in_c.names.items[i]);
  const c_name *best = alike.count ? best_of(record, alike) : NULL;
  return best && count_differences(record, best) <= MOST_DIFFERENCES_FOR_HINT
             ? ada_format("try --pair %s=%s", record->full_name, best->name)
             : "no C type has its name";
}

static int by_ada_position(const void *left, const void *right) {
  const pair *a = left;
  const pair *b = right;
  int order = compare_positions(a->in_ada->position, b->in_ada->position);
  order = order ? order : strcmp(a->in_ada->full_name, b->in_ada->full_name);
  return order ? order : strcmp(a->spelling, b->spelling);
}

static const char *summary_of(pairing *state, ada_records all) {
  ada_text paired = {0};
  ada_text unpaired = {0};
  size_t unpaired_count = 0;
  ADA_SORT(state->all, by_ada_position);
  ADA_EACH (i, state->all) {
    pair one = state->all.items[i];
    if (i && !by_ada_position(&one, &state->all.items[i - 1]))
      continue;
    const char *remark = one.remark ? ada_format(" (%s)", one.remark) : "";
    ada_append(&paired, "  %s\n",
               displayed(ada_format("%s = %s%s", one.in_ada->full_name, one.spelling, remark)));
  }
  ADA_EACH (i, all)
    if (!ada_table_get(&state->paired, all.items[i])) {
      ada_append(&unpaired, "  %s\n",
                 displayed(ada_format("%s: %s", all.items[i]->full_name,
                                      why_unpaired(state, all.items[i]))));
      unpaired_count++;
    }
  return ada_format("Paired %zu of %s%s\n%s%s%s", all.count - unpaired_count,
                    counted(all.count, "record", "records"), paired.length ? ":" : ".",
                    ada_string(&paired), unpaired_count ? "Not paired:\n" : "",
                    ada_string(&unpaired));
}

const char *compare_records(ada_records in_ada, c_unit in_c, ada_strings chosen, findings *found) {
  pairing state = {.in_c = in_c};
  index_names(&state);
  ADA_EACH (i, chosen)
    add_chosen(&state, in_ada, chosen.items[i]);
  ADA_EACH (i, in_ada)
    if (!ada_table_get(&state.paired, in_ada.items[i]))
      add_by_name(&state, in_ada.items[i]);
  ADA_EACH (i, state.all) {
    pair one = state.all.items[i];
    matching both = match_components(one.in_ada, one.in_c, one.spelling);
    state.all.items[i].remark = compare(&both, found);
    add_inner_pairs(&state, &both);
  }
  return summary_of(&state, in_ada);
}
