/* Which member each value of a tag makes live, by the votes of the uses. */
#ifndef ADA_CORE_INFERENCE_ELECTION_H
#define ADA_CORE_INFERENCE_ELECTION_H

#include "core/inference/tally.h"

#define ADA_NO_MEMBER SIZE_MAX

/* The uses of one member under one value. */
typedef struct ada_ballot {
  size_t sites, functions;
  unsigned support; /* with that of the fields which it shares with other members */
  bool has_own_field;
  const ada_tallied_use *sure; /* the first that has this value alone, by the source */
  size_t last_site, last_function, last_supporter;
  unsigned last_weight;
} ada_ballot;

/* Two members have the same claim to a value, and each has other values of its own. */
typedef struct ada_tie {
  uint64_t value;
  const ada_observation *sides[2];
} ada_tie;
typedef ADA_VECTOR(ada_tie) ada_ties;

typedef struct ada_election {
  const ada_tally *tally;
  size_t member_count;
  bool has_common_prefix; /* the program reaches shared fields through any member that has them */
  ada_ballot *ballots;    /* by value, then by member */
  size_t *owners;         /* by value */
  size_t *homes;          /* by member: how many values it owns */
  bool *is_generic;       /* by site: it serves the values of several members, and has no vote */
  bool *is_borrower;      /* by member: it reaches the fields of others, by a common prefix */
  ada_ties ties;
} ada_election;

ada_election ada_elect(const ada_tally *tally, size_t member_count);
ada_ballot *ada_ballot_of(const ada_election *election, size_t value, size_t member);

/* Whether another member has the same field. */
bool ada_is_of_shared_field(const ada_observation *observation);

/* The member that owns VALUE, unless that is the use's own or shares its field; or ADA_NO_MEMBER.
 */
size_t ada_rival_at(const ada_election *election, const ada_tallied_use *use, size_t value);

#endif
