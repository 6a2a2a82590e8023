/* What one tag would say of each member of a union, and how well the uses bear that out. */
#ifndef ADA_CORE_INFERENCE_PARTITION_H
#define ADA_CORE_INFERENCE_PARTITION_H

#include "core/inference/election.h"

typedef ADA_VECTOR(const ada_observation *) ada_sites;

typedef struct ada_member_rule {
  ada_tag_values own, viewed;
  bool is_others;  /* it has every value that no other member has */
  bool is_overlay; /* a header, which any value allows */
  size_t uses, agreeing, viewing;
  bool is_tested;
  ada_sites exceptions; /* the uses that break the rule */
} ada_member_rule;

typedef struct ada_partition {
  ada_tag tag;
  ada_member_rule *rules; /* by member */
  ada_ties ties;
  bool has_common_prefix, has_unknown_values;
  bool may_share; /* a shared field is used where the tag is not known, perhaps for any member */

  ada_sites proved;

  /* Sites. */
  size_t sites, agreeing, tested, viewing, disagreeing;
  size_t homes; /* the members that have a value */
  size_t tested_homes, homeless_views, disagreeing_functions;
  size_t sure_homes; /* those of them that a run has read many times */
  size_t stranded;   /* the members in use for which it leaves no value */
  size_t value_count, owned_values;
  size_t contested_values; /* those that a member with values of its own also views */
  long score;
} ada_partition;

ada_partition ada_partition_by(ada_tag tag, bool with_runs);

#endif
