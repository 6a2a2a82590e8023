#include "core/inference/tally.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LISTED = 64, MOST_VALUES = 1024, MOST_ENUMERATED_BITS = 2 };

static int compare_numbers(uint64_t a, uint64_t b) {
  return (a > b) - (a < b);
}

static int ascending(const void *left, const void *right) {
  return compare_numbers(*(const uint64_t *)left, *(const uint64_t *)right);
}

static int compare_functions(const ada_observation *a, const ada_observation *b) {
  int files = strcmp(a->position.file, b->position.file);
  return files ? files : strcmp(a->function, b->function);
}

static int by_site(const void *left, const void *right) {
  const ada_observation *a = *(ada_observation *const *)left;
  const ada_observation *b = *(ada_observation *const *)right;
  int order = compare_functions(a, b);
  order = order ? order : a->position.line - b->position.line;
  order = order ? order : a->position.column - b->position.column;
  order = order ? order : compare_numbers(a->member, b->member);
  return order ? order : compare_numbers(a->bit_offset, b->bit_offset);
}

void ada_order_observations(ada_subject *subject) {
  ADA_SORT(subject->observations, by_site);
}

bool ada_have_one_site(const ada_observation *a, const ada_observation *b) {
  return by_site(&a, &b) == 0;
}

const ada_candidate *ada_candidate_of(ada_tag tag) {
  return &tag.subject->candidates.items[tag.candidate];
}

bool ada_is_whole(ada_tag tag) {
  return tag.mask == ada_all_bits_of(ada_candidate_of(tag));
}

bool ada_is_use_of_tag(ada_tag tag, const ada_observation *observation) {
  const ada_candidate *candidate = ada_candidate_of(tag);
  if (tag.subject->members.items[observation->member].is_header)
    return true;
  return !candidate->is_remote && candidate->bit_offset == (int64_t)observation->bit_offset &&
         observation->bit_size <= ((uint64_t)candidate->bits + 7) / 8 * 8;
}

bool ada_is_inside(ada_tag tag) {
  const ada_subject *subject = tag.subject;
  ADA_EACH (i, subject->observations)
    if (!subject->members.items[subject->observations.items[i]->member].is_header &&
        ada_is_use_of_tag(tag, subject->observations.items[i]))
      return true;
  return false;
}

/* The values of FACT, unless they are many, or are most that its bits can have. */
static ada_tag_values listed_by(const ada_fact *fact) {
  ada_tag_values listed = {0};
  int bits = __builtin_popcountll(fact->mask);
  uint64_t most = bits > 6 ? MOST_LISTED : UINT64_C(1) << (bits - 1);
  ADA_EACH (i, fact->values) {
    uint64_t high = ada_value_bits(fact->values.items[i].high) & fact->mask;
    for (uint64_t value = ada_value_bits(fact->values.items[i].low); !(value & ~fact->mask);
         value = ((value | ~fact->mask) + 1) & fact->mask) {
      ADA_PUSH(listed, value);
      if (listed.count > most)
        return (ada_tag_values){0};
      if (value >= high)
        break;
    }
  }
  return listed;
}

static bool allows(ada_tag tag, const ada_fact *fact, ada_tag_values listed, uint64_t value) {
  ADA_EACH (i, listed)
    if (!((listed.items[i] ^ value) & fact->mask & tag.mask))
      return true;
  return !listed.count &&
         (fact->mask & ~tag.mask ||
          ada_choices_contain(fact->values, ada_value_of_unsigned(value & fact->mask)));
}

static bool counts(ada_tag tag, const ada_fact *fact, bool with_runs) {
  return fact->candidate == tag.candidate && fact->mask & tag.mask &&
         (with_runs || fact->origin != ADA_SEEN_RUNNING);
}

/* Whether the tag's type, or its few bits, say which values it can have. */
static ada_tag_values values_by_type(ada_tag tag) {
  const ada_candidate *candidate = ada_candidate_of(tag);
  ada_tag_values values = {0};
  if (candidate->is_enum && ada_is_whole(tag)) {
    ADA_EACH (i, candidate->constants)
      ADA_PUSH(values, (uint64_t)candidate->constants.items[i].value & tag.mask);
  } else if (__builtin_popcountll(tag.mask) <= MOST_ENUMERATED_BITS) {
    for (uint64_t value = tag.mask; !values.count || value != tag.mask;
         value = (value - 1) & tag.mask)
      ADA_PUSH(values, value);
  }
  return values;
}

static bool are_one_value(ada_tag tag, ada_tag_values listed) {
  ADA_EACH (i, listed)
    if ((listed.items[i] ^ listed.items[0]) & tag.mask)
      return false;
  return true;
}

static bool are_among(ada_tag tag, ada_tag_values listed, ada_tag_values all) {
  ADA_EACH (i, listed)
    if (!bsearch(&(uint64_t){listed.items[i] & tag.mask}, all.items, all.count, sizeof *all.items,
                 ascending))
      return false;
  return true;
}

static ada_tag_values values_by_facts(ada_tag tag, bool with_runs) {
  ada_tag_values values = {0};
  ADA_EACH (i, tag.subject->observations)
    ADA_EACH (j, tag.subject->observations.items[i]->facts) {
      const ada_fact *fact = &tag.subject->observations.items[i]->facts.items[j];
      ada_tag_values listed = counts(tag, fact, with_runs) && !(tag.mask & ~fact->mask)
                                  ? listed_by(fact)
                                  : (ada_tag_values){0};
      for (size_t k = 0; k < listed.count && (!fact->is_by_bits || are_one_value(tag, listed)); k++)
        ADA_PUSH(values, listed.items[k] & tag.mask);
    }
  return values;
}

static ada_tag_values once_each(ada_tag_values values) {
  size_t count = 0;
  ADA_SORT(values, ascending);
  ADA_EACH (i, values)
    if (!count || values.items[count - 1] != values.items[i])
      values.items[count++] = values.items[i];
  values.count = count;
  return values;
}

/* Returns false if the observation says nothing of the tag. */
static bool narrow(ada_tallied_use *use, ada_tag tag, ada_tag_values all, bool with_runs) {
  bool *is_excluded = NULL;
  ADA_EACH (i, use->observation->facts) {
    const ada_fact *fact = &use->observation->facts.items[i];
    if (!counts(tag, fact, with_runs))
      continue;
    ada_tag_values listed = listed_by(fact);
    use->origin = is_excluded && use->origin < fact->origin ? use->origin : fact->origin;
    bool is_listed = listed.count && !(tag.mask & ~fact->mask);
    use->is_listed |= is_listed;
    use->is_closed |= is_listed && are_among(tag, listed, all);
    is_excluded = is_excluded ? is_excluded : ADA_NEW_ARRAY(bool, all.count);
    ADA_EACH (j, all)
      is_excluded[j] = is_excluded[j] || !allows(tag, fact, listed, all.items[j]);
  }
  for (size_t i = 0; is_excluded && i < all.count; i++)
    if (!is_excluded[i])
      ADA_PUSH(use->values, i);
  return is_excluded && (use->values.count < all.count || use->is_listed);
}

ada_tally ada_tally_of(ada_tag tag, bool with_runs) {
  ada_tally tally = {.values = values_by_type(tag)};
  bool is_closed = tally.values.count;
  tally.values = once_each(is_closed ? tally.values : values_by_facts(tag, with_runs));
  ada_tallied_use use = {0};
  for (size_t i = 0; tally.values.count && tally.values.count <= MOST_VALUES &&
                     i < tag.subject->observations.count;
       i++) {
    const ada_observation *last = use.observation;
    const ada_observation *next = tag.subject->observations.items[i];
    if (ada_is_use_of_tag(tag, next))
      continue;
    use = (ada_tallied_use){next, use.site + (!last || !ada_have_one_site(last, next)),
                            use.function + (!last || compare_functions(last, next)),
                            .is_closed = is_closed};
    if (!narrow(&use, tag, tally.values, with_runs) || !use.values.count)
      continue;
    use.is_listed |= is_closed && use.values.count == 1;

    ADA_PUSH(tally.uses, use);
  }
  tally.site_count = use.site;
  return tally;
}
