#include "core/inference/election.h"

#include "core/model/bare.h"

#include <string.h>

/* Two uses under `case A: case B:` outweigh one under `case A:`, and one does not. */
enum { SINGLE_WEIGHT = 3, LISTED_WEIGHT = 2, GUESS_WEIGHT = 1 };

enum { LEAST_MEMBERS_BEFORE_TAG = 3 };

ada_ballot *ada_ballot_of(const ada_election *election, size_t value, size_t member) {
  return &election->ballots[value * election->member_count + member];
}

bool ada_is_of_shared_field(const ada_observation *observation) {
  return strchr(observation->kinships, ADA_SHARED) != strrchr(observation->kinships, ADA_SHARED);
}

static bool serves(const ada_election *election, const ada_observation *observation,
                   size_t member) {
  return member == observation->member ||
         (election->has_common_prefix && observation->kinships[member] == ADA_SHARED);
}

size_t ada_rival_at(const ada_election *election, const ada_tallied_use *use, size_t value) {
  size_t owner = election->owners[value];
  return owner == ADA_NO_MEMBER || serves(election, use->observation, owner) ? ADA_NO_MEMBER
                                                                             : owner;
}

/* A site counts once, however many calls or units show it. */
static void add_support(ada_ballot *ballot, size_t site, unsigned weight) {
  unsigned counted = ballot->last_supporter == site ? ballot->last_weight : 0;
  ballot->support += weight > counted ? weight - counted : 0;
  ballot->last_weight = weight > counted ? weight : counted;
  ballot->last_supporter = site;
}

static void vote(ada_election *election, const ada_tallied_use *use, size_t value) {
  const ada_observation *observation = use->observation;
  bool is_single = use->values.count == 1;
  unsigned weight = use->origin == ADA_GUESSED ? GUESS_WEIGHT
                    : is_single                ? SINGLE_WEIGHT
                                               : LISTED_WEIGHT;
  for (size_t i = 0; i < election->member_count; i++)
    if (serves(election, observation, i))
      add_support(ada_ballot_of(election, value, i), use->site, weight);
  ada_ballot *own = ada_ballot_of(election, value, observation->member);
  own->sites += own->last_site != use->site;
  own->functions += own->last_function != use->function;
  own->last_site = use->site;
  own->last_function = use->function;
  own->has_own_field |= !election->has_common_prefix || !ada_is_of_shared_field(observation);
  if (!own->sure && is_single && use->origin <= ADA_ASSIGNED && !observation->may_be_positional)
    own->sure = use;
}

static bool is_eligible(const ada_election *election, size_t value, size_t member) {
  const ada_ballot *ballot = ada_ballot_of(election, value, member);
  return ballot->sites && (ballot->has_own_field || !election->is_borrower[member]);
}

/* Positive if member A has the better claim. A member needs some value, so one that has no other
   wins a draw. HOMES counts the values that are not drawn, and is null while those are found. */
static int compare_claims(const ada_election *election, size_t value, size_t a, size_t b,
                          const size_t *homes) {
  const ada_ballot *first = ada_ballot_of(election, value, a);
  const ada_ballot *second = ada_ballot_of(election, value, b);
  if (first->support != second->support)
    return first->support > second->support ? 1 : -1;
  if (first->has_own_field != second->has_own_field)
    return first->has_own_field ? 1 : -1;
  return homes ? !homes[a] - !homes[b] : 0;
}

/* Two stores alone are no tie: a value that means "empty" may go with any member. */
static void note_tie(ada_election *election, size_t value, size_t a, size_t b) {
  const ada_ballot *first = ada_ballot_of(election, value, a);
  const ada_ballot *second = ada_ballot_of(election, value, b);
  if (first->sure && second->sure && first->functions == 1 && second->functions == 1 &&
      !(first->sure->observation->is_store && second->sure->observation->is_store) &&
      first->sure->observation->kinships[b] == ADA_UNLIKE &&
      second->sure->observation->kinships[a] == ADA_UNLIKE)
    ADA_PUSH(election->ties, (ada_tie){election->tally->values.items[value],
                                       {first->sure->observation, second->sure->observation}});
}

/* One function fills any of several members under it, and only then sets the tag. */
static bool means_not_yet_set(const ada_election *election, size_t value) {
  size_t members = 0;
  size_t function = 0;
  for (size_t i = 0; i < election->member_count; i++) {
    const ada_ballot *ballot = ada_ballot_of(election, value, i);
    if (!ballot->sites)
      continue;
    if (ballot->functions > 1 || (function && ballot->last_function != function))
      return false;
    function = ballot->last_function;
    members += ballot->sure != NULL;
  }
  return members >= LEAST_MEMBERS_BEFORE_TAG;
}

static size_t winner_of(ada_election *election, size_t value, const size_t *homes) {
  if (means_not_yet_set(election, value))
    return ADA_NO_MEMBER;
  size_t best = ADA_NO_MEMBER;
  size_t equal = ADA_NO_MEMBER;
  for (size_t i = 0; i < election->member_count; i++) {
    int order = !is_eligible(election, value, i) ? -1
                : best == ADA_NO_MEMBER          ? 1
                                                 : compare_claims(election, value, i, best, homes);
    equal = order > 0 ? ADA_NO_MEMBER : order == 0 ? i : equal;
    best = order > 0 ? i : best;
  }
  if (equal == ADA_NO_MEMBER || (homes && !homes[best]))
    return best;
  if (homes)
    note_tie(election, value, best, equal);
  return ADA_NO_MEMBER;
}

static void count_votes(ada_election *election) {
  const ada_tally *tally = election->tally;
  election->ballots = ADA_NEW_ARRAY(ada_ballot, tally->values.count * election->member_count);
  election->ties.count = 0;
  ADA_EACH (i, tally->uses) {
    const ada_tallied_use *use = &tally->uses.items[i];
    for (size_t j = 0; use->is_listed && !election->is_generic[use->site] && j < use->values.count;
         j++)
      vote(election, use, use->values.items[j]);
  }
  const size_t *undrawn = NULL;
  for (int round = 0; round < 2; round++, undrawn = election->homes) {
    election->homes = ADA_NEW_ARRAY(size_t, election->member_count);
    ADA_EACH (i, tally->values)
      if ((election->owners[i] = winner_of(election, i, undrawn)) != ADA_NO_MEMBER)
        election->homes[election->owners[i]]++;
  }
}

/* One test lets in the values of two members, or its callers bring those of two other members.
   Returns whether it found any such site, or any borrower. */
static bool find_generic_uses(ada_election *election) {
  size_t *first_rivals = ADA_NEW_ARRAY(size_t, election->tally->site_count + 1); /* plus one */
  bool has_found = false;
  ADA_EACH (i, election->tally->uses) {
    const ada_tallied_use *use = &election->tally->uses.items[i];
    size_t member = use->observation->member;
    bool has_own = false;
    bool has_rival = false;
    for (size_t j = 0; use->is_listed && j < use->values.count; j++) {
      size_t owner = election->owners[use->values.items[j]];
      size_t rival = ada_rival_at(election, use, use->values.items[j]);
      has_own |= owner == member;
      if (rival == ADA_NO_MEMBER) {
        has_found |= election->is_borrower[member] |= owner != member && owner != ADA_NO_MEMBER;
        continue;
      }
      has_rival = true;
      election->is_generic[use->site] |=
          first_rivals[use->site] && first_rivals[use->site] != rival + 1;
      first_rivals[use->site] = rival + 1;
    }
    has_found |= election->is_generic[use->site] |= has_own && has_rival;
  }
  return has_found;
}

/* One use of a field through the wrong member is a slip, unless every member has that field. */
static bool borrows_by_habit(const ada_election *election) {
  size_t first_function = 0;
  ADA_EACH (i, election->tally->uses) {
    const ada_tallied_use *use = &election->tally->uses.items[i];
    const char *kinships = use->observation->kinships;
    for (size_t j = 0; use->is_listed && j < use->values.count; j++) {
      size_t owner = election->owners[use->values.items[j]];
      if (owner == ADA_NO_MEMBER || owner == use->observation->member ||
          kinships[owner] != ADA_SHARED)
        continue;
      if (use->values.count > 1 || use->origin == ADA_SEEN_RUNNING ||
          (first_function && first_function != use->function) ||
          !kinships[strspn(kinships, (const char[]){ADA_SHARED, 0})])
        return true;
      first_function = use->function;
    }
  }
  return false;
}

static ada_election elect(const ada_tally *tally, size_t member_count, bool has_common_prefix) {
  ada_election election = {tally,
                           member_count,
                           has_common_prefix,
                           .owners = ADA_NEW_ARRAY(size_t, tally->values.count),
                           .is_generic = ADA_NEW_ARRAY(bool, tally->site_count + 1),
                           .is_borrower = ADA_NEW_ARRAY(bool, member_count)};
  count_votes(&election);
  if (find_generic_uses(&election))
    count_votes(&election);
  return election;
}

ada_election ada_elect(const ada_tally *tally, size_t member_count) {
  ada_election election = elect(tally, member_count, true);
  return borrows_by_habit(&election) ? election : elect(tally, member_count, false);
}
