/* The observations of a subject, as seen by one possible tag. */
#ifndef ADA_CORE_INFERENCE_TALLY_H
#define ADA_CORE_INFERENCE_TALLY_H

#include "core/inference/evidence.h"

/* The bits under MASK of a candidate. Its values are those bits, in their places. */
typedef struct ada_tag {
  const ada_subject *subject;
  size_t candidate;
  uint64_t mask;
} ada_tag;

typedef ADA_VECTOR(uint64_t) ada_tag_values;

/* An observation that says something of the tag. */
typedef struct ada_tallied_use {
  const ada_observation *observation;
  size_t site, function;     /* numbers from 1, which never fall along the list */
  ADA_VECTOR(size_t) values; /* the tally's that the tag can have, by index */
  bool is_listed;            /* the program names them, as `case` does and `default` does not */
  bool is_closed;            /* the tag can have none that the tally lacks */
  ada_origin origin;
} ada_tallied_use;

typedef struct ada_tally {
  ada_tag_values values; /* all that the program names, ascending */
  ADA_VECTOR(ada_tallied_use) uses;
  size_t site_count; /* with those that say nothing */
} ada_tally;

/* The rest needs this order, which does not depend on that of the units. */
void ada_order_observations(ada_subject *subject);

const ada_candidate *ada_candidate_of(ada_tag tag);
bool ada_is_whole(ada_tag tag);

/* Whether it only reads or sets the tag or a header, through a member of the union. */
bool ada_is_use_of_tag(ada_tag tag, const ada_observation *observation);

/* Whether the program reaches it through a member of the union that is no header. */
bool ada_is_inside(ada_tag tag);
bool ada_have_one_site(const ada_observation *a, const ada_observation *b);

/* It has no uses if the values are too many for a tag. */
ada_tally ada_tally_of(ada_tag tag, bool with_runs);

#endif
