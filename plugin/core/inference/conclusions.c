#include "core/inference/conclusions.h"

#include "core/base/map.h"

#include <string.h>

enum {
  MOST_MASKS = 12,
  /* So many uses that agree need not be any share of all. */
  MANY_SITES = 12,
  /* A member with more values than these at run time is a number, whatever goes with them. */
  MOST_VALUES_BY_RUNS = 32
};

typedef struct mask_count {
  uint64_t mask;
  size_t tests;
} mask_count;
typedef ADA_VECTOR(mask_count) mask_counts;

static int by_tests(const void *left, const void *right) {
  const mask_count *a = left;
  const mask_count *b = right;
  return a->tests != b->tests ? (a->tests < b->tests ? 1 : -1)
                              : (a->mask < b->mask) - (a->mask > b->mask);
}

static void count_mask(mask_counts *masks, uint64_t mask, size_t tests) {
  ADA_EACH (i, *masks)
    if (masks->items[i].mask == mask) {
      masks->items[i].tests += tests;
      return;
    }
  ADA_PUSH(*masks, (mask_count){mask, tests});
}

/* By candidate: all its bits, and then the masks that the program tests most. */
static mask_counts *masks_of(const ada_subject *subject) {
  mask_counts *all = ADA_NEW_ARRAY(mask_counts, subject->candidates.count);
  ADA_EACH (i, subject->observations)
    ADA_EACH (j, subject->observations.items[i]->facts) {
      ada_fact fact = subject->observations.items[i]->facts.items[j];
      if (!all[fact.candidate].count)
        count_mask(&all[fact.candidate],
                   ada_all_bits_of(&subject->candidates.items[fact.candidate]), SIZE_MAX / 2);
      if (fact.origin == ADA_TESTED)
        count_mask(&all[fact.candidate], fact.mask, 1);
    }
  ADA_EACH (i, subject->candidates)
    ADA_SORT(all[i], by_tests);
  return all;
}

/* A program may well have one slip. A second is less likely than that the tag is false, unless many
   uses bear it out. */
static size_t agreement_needed(const ada_partition *partition) {
  size_t slips = partition->disagreeing_functions;
  return partition->viewing + 2 * slips + (slips ? MANY_SITES * (slips - 1) : 0);
}

/* One member may have nearly all the values, whatever the true tag is. So the others must be used
   more under their own values than under its. */
static bool is_one_sided(const ada_partition *partition) {
  const ada_member_rule *rules = partition->rules;
  size_t count = partition->tag.subject->members.count;
  size_t largest = 0;
  long balance = 0;
  for (size_t i = 0; i < count; i++)
    largest = rules[i].agreeing > rules[largest].agreeing ? i : largest;
  for (size_t i = 0; i < count; i++)
    if (i != largest && (rules[i].own.count || rules[i].is_others))
      balance += (long)rules[i].agreeing - (long)rules[i].viewing;
  return balance <= 0;
}

static bool separates(const ada_partition *partition) {
  bool is_blurred = 2 * partition->contested_values > partition->owned_values &&
                    partition->agreeing < MANY_SITES * partition->viewing;
  return partition->homes > 1 && partition->score > 0 && !is_blurred && !is_one_sided(partition) &&
         partition->agreeing > agreement_needed(partition) &&
         partition->homeless_views <= partition->homes;
}

/* Each variant may have a small field of its own in one place, which is the tag of nothing else. */
static bool is_variants_own_field(const ada_partition *partition) {
  size_t unexplained = partition->stranded;
  ADA_EACH (i, partition->tag.subject->members)
    unexplained += partition->rules[i].uses && !partition->rules[i].agreeing &&
                   !partition->rules[i].is_overlay;
  return ada_is_inside(partition->tag) && unexplained > partition->homes &&
         10 * partition->agreeing < partition->sites;
}

/* Constructors alone also tie a size or a count to each member, so the program must test the tag,
   or have given it an enum. A pointer that leads to it must be one that most uses follow. */
static bool convinces(const ada_partition *partition) {
  const ada_candidate *candidate = ada_candidate_of(partition->tag);
  size_t agreeing = partition->agreeing;
  if (!separates(partition) || is_variants_own_field(partition) ||
      !(partition->tested || (candidate->is_enum && ada_is_whole(partition->tag))))
    return false;
  if (candidate->is_remote || agreeing == 2)
    return partition->tested_homes > 1 && 3 * agreeing >= partition->sites &&
           agreeing > 1 + (size_t)candidate->is_remote;
  return agreeing >= MANY_SITES || (!partition->stranded && 5 * agreeing >= partition->sites &&
                                    (candidate->is_enum || partition->tested_homes > 1));
}

/* With no test near any use, a run must show a few values, each with one member, many times. */
static bool convinces_by_runs(const ada_partition *partition) {
  const ada_candidate *candidate = ada_candidate_of(partition->tag);
  return separates(partition) && !partition->viewing && !partition->disagreeing &&
         !partition->ties.count && partition->sure_homes > 1 &&
         (candidate->is_enum ||
          (candidate->constants.count > 1 && partition->value_count <= MOST_VALUES_BY_RUNS));
}

/* Fewer bits must do clearly better than all of them, which have the program's own names. */
static long merit_of(const ada_partition *partition) {
  const ada_candidate *candidate = ada_candidate_of(partition->tag);
  return partition->score * (candidate->is_remote            ? 6
                             : !ada_is_whole(partition->tag) ? 7
                                                             : 8) +
         candidate->is_enum;
}

static bool has_site(ada_sites sites, const ada_observation *wanted) {
  ADA_EACH (i, sites)
    if (ada_have_one_site(sites.items[i], wanted))
      return true;
  return false;
}

/* A member may only go along with the true tag. That shows if another tag has no exception, and
   proves the uses right that this one would report. */
static bool explains(const ada_partition *other, const ada_partition *doubted) {
  ADA_EACH (i, doubted->tag.subject->members)
    ADA_EACH (j, doubted->rules[i].exceptions)
      if (!has_site(other->proved, doubted->rules[i].exceptions.items[j]))
        return false;
  return !other->disagreeing && !other->viewing && other->tested_homes > 1 && separates(other);
}

/* Its subject is null if none convinces. With DOUBTED, only a tag that explains that one's
   exceptions will do. */
static ada_tag best_tag(const ada_subject *subject, bool with_runs, const ada_partition *doubted) {
  const mask_counts *masks = masks_of(subject);
  ada_tag best = {0};
  long best_merit = 0;
  ada_arena scratch = {0};
  ada_arena *outer = ada_arena_use(&scratch);
  ADA_EACH (i, subject->candidates)
    for (size_t j = 0; j < masks[i].count && j < MOST_MASKS; j++) {
      ada_partition trial =
          ada_partition_by((ada_tag){subject, i, masks[i].items[j].mask}, with_runs);
      bool is_fit =
          doubted ? explains(&trial, doubted) : (with_runs ? convinces_by_runs : convinces)(&trial);
      if (is_fit && merit_of(&trial) > best_merit) {
        best = trial.tag;
        best_merit = merit_of(&trial);
      }
      ada_arena_clear(&scratch);
    }
  ada_arena_use(outer);
  ada_arena_release(&scratch);
  return best;
}

static ada_tag choose_tag(const ada_subject *subject, bool has_runs) {
  ada_tag tag = best_tag(subject, false, NULL);
  if (!tag.subject)
    return has_runs ? best_tag(subject, true, NULL) : tag;
  ada_partition first = ada_partition_by(tag, false);
  ada_tag better = first.disagreeing ? best_tag(subject, false, &first) : (ada_tag){0};
  return better.subject ? better : tag;
}

static ada_conclusion *conclusion_for(ada_subject *subject) {
  ada_conclusion *conclusion = ADA_NEW(ada_conclusion);
  bool has_runs = false;
  bool has_two_members = false;
  ada_order_observations(subject);
  ada_observations all = subject->observations;
  ADA_EACH (i, all) {
    conclusion->sites += !i || !ada_have_one_site(all.items[i], all.items[i - 1]);
    has_runs |= all.items[i]->count != 0;
    has_two_members |= all.items[i]->member != all.items[0]->member;
  }
  conclusion->subject = subject;
  conclusion->reason =
      !has_two_members ? "only one member is used" : "nothing in the object decides";
  ada_tag tag = has_two_members ? choose_tag(subject, has_runs) : (ada_tag){0};
  if (tag.subject && !subject->holder.macro) {
    conclusion->reason = ada_format("`%s` decides, but the type has no name at file scope",
                                    ada_candidate_of(tag)->path);
  } else if (tag.subject) {
    ada_partition *partition = ADA_NEW(ada_partition);
    *partition = ada_partition_by(tag, true);
    /* A run can only add to what the source shows. */
    if (partition->homes < 2)
      *partition = ada_partition_by(tag, false);
    conclusion->partition = partition;
  }
  return conclusion;
}

static ada_conclusion *inner_of(const ada_map *by_key, const ada_conclusion *outer) {
  return outer->subject->inner ? ada_map_get(by_key, outer->subject->inner) : NULL;
}

/* A union has one tag, in one of the records around it. */
static void choose_holders(ada_conclusions all, const ada_map *by_key) {
  for (int has_inner_won = 0; has_inner_won <= 1; has_inner_won++)
    ADA_EACH (i, all)
      for (ada_conclusion *inner = inner_of(by_key, all.items[i]); inner;
           inner = inner_of(by_key, inner))
        if (inner->partition && all.items[i]->partition &&
            (has_inner_won || all.items[i]->partition->score > inner->partition->score))
          (has_inner_won ? all.items[i] : inner)->partition = NULL;
}

/* A nested variant part must lie in a variant (3.8.1). */
static void check_enclosing(ada_conclusion *conclusion, const ada_map *by_key) {
  const ada_subject *subject = conclusion->subject;
  const ada_conclusion *outer =
      subject->enclosing && conclusion->partition ? ada_map_get(by_key, subject->enclosing) : NULL;
  if (!outer || (outer->partition && outer->partition->rules[subject->enclosing_member].own.count))
    return;
  conclusion->reason = ada_format("`%s` decides, but nothing does for the union around it",
                                  ada_candidate_of(conclusion->partition->tag)->path);
  conclusion->partition = NULL;
}

static int inside_out(const void *left, const void *right) {
  const ada_subject *a = *(ada_subject *const *)left;
  const ada_subject *b = *(ada_subject *const *)right;
  return a->depth != b->depth ? (a->depth < b->depth ? -1 : 1) : strcmp(a->key, b->key);
}

/* A union with no tag is listed once, with the record that holds it. */
static ada_conclusions worth_listing(ada_conclusions all, const ada_map *by_key) {
  ada_map covered = {0};
  ada_conclusions listed = {0};
  ADA_EACH (i, all)
    for (const ada_conclusion *inner = inner_of(by_key, all.items[i]); inner;
         inner = inner_of(by_key, inner)) {
      if (inner->partition)
        ada_map_put(&covered, all.items[i]->subject->key, &covered);
      else if (all.items[i]->partition || (inner->subject->is_holder && all.items[i]->sites))
        ada_map_put(&covered, inner->subject->key, &covered);
    }
  ADA_EACH (i, all) {
    const ada_subject *subject = all.items[i]->subject;
    if (all.items[i]->partition ||
        (all.items[i]->sites && subject->distance <= 1 && !ada_map_get(&covered, subject->key)))
      ADA_PUSH(listed, all.items[i]);
  }
  return listed;
}

ada_conclusions ada_conclude(ada_subjects subjects) {
  ada_conclusions all = {0};
  ada_map by_key = {0};
  ADA_SORT(subjects, inside_out);
  ADA_EACH (i, subjects) {
    ADA_PUSH(all, conclusion_for(subjects.items[i]));
    ada_map_put(&by_key, subjects.items[i]->key, all.items[i]);
  }
  choose_holders(all, &by_key);
  ADA_EACH (i, all)
    check_enclosing(all.items[i], &by_key);
  return worth_listing(all, &by_key);
}
