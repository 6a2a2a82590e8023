#include "core/inference/partition.h"

#include "core/inference/strays.h"
#include "core/model/bare.h"

/* A member is a view if so many functions use it under one value of another. */
enum { FUNCTIONS_FOR_ONE_VALUE = 2 };

/* What a site says of the tag, from the least to the most telling. */
typedef enum standing { SILENT, CONSISTENT, PROVED, VIEWING, CONTRADICTING } standing;
static const long points[] = {
    [CONSISTENT] = 1, [PROVED] = 2, [VIEWING] = -1, [CONTRADICTING] = -3 /* for each function */};

typedef struct judgement {
  ada_partition *partition;
  const ada_election *election;
  bool *is_viewed;        /* by value, then by member */
  size_t *straying_lines; /* by member */
} judgement;

typedef struct value_counts {
  size_t own, rivals, unknown;
  bool is_alike; /* each rival has a field of the same place and type */
  bool is_untyped;
} value_counts;

static value_counts count_values(const ada_election *election, const ada_tallied_use *use) {
  value_counts counts = {.is_alike = true, .is_untyped = true};
  ADA_EACH (i, use->values) {
    size_t rival = ada_rival_at(election, use, use->values.items[i]);
    bool is_unknown = election->owners[use->values.items[i]] == ADA_NO_MEMBER;
    counts.rivals += rival != ADA_NO_MEMBER;
    counts.unknown += is_unknown;
    counts.own += rival == ADA_NO_MEMBER && !is_unknown;
    counts.is_untyped &= rival == ADA_NO_MEMBER || use->observation->kinships[rival] == ADA_UNTYPED;
    counts.is_alike &= rival == ADA_NO_MEMBER || use->observation->kinships[rival] == ADA_ALIKE;
  }
  return counts;
}

static bool strays(const ada_election *election, const ada_tallied_use *use) {
  return use->is_closed && use->origin != ADA_GUESSED &&
         count_values(election, use).rivals == use->values.count;
}

static void count_strays(judgement *state) {
  const ada_tallied_use **last =
      ADA_NEW_ARRAY(const ada_tallied_use *, state->election->member_count);
  ADA_EACH (i, state->election->tally->uses) {
    const ada_tallied_use *use = &state->election->tally->uses.items[i];
    size_t member = use->observation->member;
    if (!strays(state->election, use))
      continue;
    bool is_new_function = !last[member] || last[member]->function != use->function;
    state->straying_lines[member] += is_new_function || last[member]->observation->position.line !=
                                                            use->observation->position.line;
    last[member] = use;
  }
}

/* Whether a use under the values of other members is a habit of the program, and no slip. */
static bool is_deliberate(const judgement *state, const ada_tallied_use *use, value_counts counts) {
  const ada_election *election = state->election;
  size_t member = use->observation->member;
  bool is_repeated = state->straying_lines[member] >= ADA_LINES_OF_A_HABIT;
  ADA_EACH (i, use->values)
    is_repeated |=
        ada_ballot_of(election, use->values.items[i], member)->functions >= FUNCTIONS_FOR_ONE_VALUE;
  return is_repeated || counts.is_untyped || !election->homes[member] ||
         election->is_generic[use->site] || use->observation->may_be_positional ||
         (counts.is_alike && use->origin == ADA_SEEN_RUNNING);
}

static standing judge(judgement *state, const ada_tallied_use *use) {
  const ada_election *election = state->election;
  size_t member = use->observation->member;
  value_counts counts = count_values(election, use);
  if (state->partition->rules[member].is_others && !counts.rivals)
    return PROVED;
  if (!counts.rivals)
    return !counts.own ? SILENT : use->is_closed && !counts.unknown ? PROVED : CONSISTENT;
  bool is_stray = strays(election, use);
  if (use->origin == ADA_GUESSED || !(is_stray || use->is_listed))
    return SILENT;
  if (is_stray && !is_deliberate(state, use, counts))
    return CONTRADICTING;
  ADA_EACH (i, use->values)
    state->is_viewed[use->values.items[i] * election->member_count + member] |=
        ada_rival_at(election, use, use->values.items[i]) != ADA_NO_MEMBER;
  return VIEWING;
}

static void count_site(ada_partition *partition, const ada_observation *observation, standing found,
                       bool is_tested) {
  ada_member_rule *rule = &partition->rules[observation->member];
  bool agrees = found == CONSISTENT || found == PROVED;
  partition->score += found == CONTRADICTING ? 0 : points[found];
  partition->agreeing += agrees;
  partition->tested += agrees && is_tested;
  partition->viewing += found == VIEWING;
  partition->disagreeing += found == CONTRADICTING;
  rule->agreeing += agrees;
  rule->viewing += found == VIEWING;
  rule->is_tested |= agrees && is_tested;
  if (found == CONTRADICTING)
    ADA_PUSH(rule->exceptions, observation);
  if (found == PROVED)
    ADA_PUSH(partition->proved, observation);
}

/* Returns, by site, whether the tag proves it right. */
static const bool *judge_sites(judgement *state) {
  const ada_tally *tally = state->election->tally;
  bool *is_proved = ADA_NEW_ARRAY(bool, tally->site_count + 1);
  standing worst = SILENT;
  size_t last_function = 0;
  bool is_tested = false;
  ADA_EACH (i, tally->uses) {
    const ada_tallied_use *use = &tally->uses.items[i];
    standing found =
        state->partition->rules[use->observation->member].is_overlay ? SILENT : judge(state, use);
    worst = found > worst ? found : worst;
    is_tested |= use->origin == ADA_TESTED;
    if (i + 1 < tally->uses.count && tally->uses.items[i + 1].site == use->site)
      continue;
    count_site(state->partition, use->observation, worst, is_tested);
    is_proved[use->site] = worst == PROVED;
    if (worst == CONTRADICTING && use->function != last_function) {
      last_function = use->function;
      state->partition->disagreeing_functions++;
      state->partition->score += points[worst];
    }
    worst = SILENT;
    is_tested = false;
  }
  return is_proved;
}

/* A member with no value, of which only the tag or shared fields are used, is a header. */
static void find_overlays(ada_partition *partition, const ada_election *election) {
  const ada_subject *subject = partition->tag.subject;
  bool *has_own_field = ADA_NEW_ARRAY(bool, election->member_count);
  ADA_EACH (i, subject->observations) {
    const ada_observation *observation = subject->observations.items[i];
    partition->rules[observation->member].uses +=
        !i || !ada_have_one_site(observation, subject->observations.items[i - 1]);
    has_own_field[observation->member] |=
        !ada_is_of_shared_field(observation) && !ada_is_use_of_tag(partition->tag, observation);
  }
  ADA_EACH (i, subject->members)
    partition->rules[i].is_overlay =
        partition->rules[i].uses && !election->homes[i] && !has_own_field[i];
}

/* As in `length < 16 ? u.inside : u.outside`: the one member left is used where no other is. */
static void find_others(ada_partition *partition, const ada_election *election) {
  size_t homeless = ADA_NO_MEMBER;
  size_t unowned = 0;
  for (size_t i = 0; i < election->member_count; i++) {
    if (election->homes[i] || partition->rules[i].is_overlay || !partition->rules[i].uses)
      continue;
    if (homeless != ADA_NO_MEMBER)
      return;
    homeless = i;
  }
  ADA_EACH (i, election->tally->values)
    unowned += election->owners[i] == ADA_NO_MEMBER;
  ADA_EACH (i, election->tally->uses) {
    const ada_tallied_use *use = &election->tally->uses.items[i];
    if (use->observation->member == homeless && !use->is_listed && use->values.count == unowned &&
        count_values(election, use).unknown == unowned)
      partition->rules[homeless].is_others = true;
  }
}

static bool may_share(const ada_partition *partition, const bool *is_proved) {
  ada_observations all = partition->tag.subject->observations;
  const ada_observation *last = NULL;
  size_t site = 0;
  ADA_EACH (i, all) {
    if (ada_is_use_of_tag(partition->tag, all.items[i]))
      continue;
    site += !last || !ada_have_one_site(last, all.items[i]);
    last = all.items[i];
    if (ada_is_of_shared_field(last) && !partition->rules[last->member].is_overlay &&
        !is_proved[site])
      return true;
  }
  return false;
}

/* It has no value of its own, and looks at several other members. */
static bool is_general_view(const judgement *state, size_t member) {
  const ada_election *election = state->election;
  size_t first = ADA_NO_MEMBER;
  for (size_t i = 0; !election->homes[member] && i < election->tally->values.count; i++) {
    if (!state->is_viewed[i * election->member_count + member])
      continue;
    if (first != ADA_NO_MEMBER && election->owners[i] != first)
      return true;
    first = election->owners[i];
  }
  return false;
}

static void add_values(ada_partition *partition, const judgement *state) {
  const ada_election *election = state->election;
  partition->has_unknown_values =
      !ada_candidate_of(partition->tag)->is_enum && __builtin_popcountll(partition->tag.mask) > 1;
  partition->has_unknown_values |=
      !ada_is_whole(partition->tag) && __builtin_popcountll(partition->tag.mask) > 1;
  ADA_EACH (i, election->tally->values) {
    uint64_t value = election->tally->values.items[i];
    partition->has_unknown_values |= election->owners[i] == ADA_NO_MEMBER;
    partition->owned_values += election->owners[i] != ADA_NO_MEMBER;
    bool is_contested = false;
    for (size_t j = 0; j < election->member_count; j++)
      is_contested |= election->homes[j] && state->is_viewed[i * election->member_count + j];
    partition->contested_values += is_contested;
    for (size_t j = 0; j < election->member_count; j++)
      if (election->owners[i] == j)
        ADA_PUSH(partition->rules[j].own, value);
      else if (state->is_viewed[i * election->member_count + j])
        ADA_PUSH(partition->rules[j].viewed, value);
  }
  for (size_t i = 0; i < election->member_count; i++) {
    const ada_member_rule *rule = &partition->rules[i];
    partition->has_unknown_values &= !rule->is_others;
    partition->homes += rule->agreeing && (rule->own.count || rule->is_others);
    partition->tested_homes += rule->is_tested;
    partition->homeless_views += rule->viewed.count && !rule->own.count;
  }
  /* With no value left for it, a member can only be a view. */
  for (ada_member_rule *rule = partition->rules; rule < partition->rules + election->member_count;
       rule++) {
    bool is_stranded = !partition->has_unknown_values && !rule->own.count && !rule->viewed.count &&
                       !rule->is_others && !rule->is_overlay;
    partition->stranded += is_stranded && rule->uses;
    rule->is_overlay |= is_stranded || is_general_view(state, (size_t)(rule - partition->rules));
  }
}

static size_t count_sure_homes(const ada_partition *partition, const ada_tally *tally) {
  const ada_subject *subject = partition->tag.subject;
  size_t *runs = ADA_NEW_ARRAY(size_t, subject->members.count);
  size_t sure = 0;
  ADA_EACH (i, tally->uses)
    runs[tally->uses.items[i].observation->member] +=
        tally->uses.items[i].observation->count == ADA_MOST_COUNTED;
  ADA_EACH (i, subject->members)
    sure += partition->rules[i].own.count && runs[i];
  return sure;
}

ada_partition ada_partition_by(ada_tag tag, bool with_runs) {
  size_t member_count = tag.subject->members.count;
  ada_tally tally = ada_tally_of(tag, with_runs);
  ada_partition partition = {tag, ADA_NEW_ARRAY(ada_member_rule, member_count),
                             .sites = tally.site_count, .value_count = tally.values.count};
  if (!tally.uses.count)
    return partition;
  ada_election election = ada_elect(&tally, member_count);
  judgement state = {&partition, &election, ADA_NEW_ARRAY(bool, tally.values.count *member_count),
                     ADA_NEW_ARRAY(size_t, member_count)};
  find_overlays(&partition, &election);
  find_others(&partition, &election);
  count_strays(&state);
  partition.has_common_prefix = election.has_common_prefix;
  partition.may_share = may_share(&partition, judge_sites(&state));
  add_values(&partition, &state);
  /* Some of the truth is missing, so the warnings that need no tag must not trust it. */
  partition.has_unknown_values |=
      (partition.stranded || partition.homeless_views) && !ada_is_whole(tag);
  partition.sure_homes = count_sure_homes(&partition, &tally);
  partition.ties = election.ties;
  return partition;
}
