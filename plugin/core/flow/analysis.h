/* The state of one run over one function, which the files that judge its steps share. */
#ifndef ADA_CORE_FLOW_ANALYSIS_H
#define ADA_CORE_FLOW_ANALYSIS_H

#include "core/flow/effects.h"
#include "core/flow/findings.h"

/* A point of the run: a block, and how many changes it had made by then. */
typedef struct ada_moment {
  size_t block, changes;
} ada_moment;

typedef struct ada_block_state {
  ada_saved_facts *entry; /* null while no path is known to reach it */
  bool is_visited;
  ADA_VECTOR(const ada_change *) changes;
  ADA_VECTOR(struct ada_leading_read) leading_reads;
  size_t last_walk;

  /* One way in, if it has any: it runs if FROM does and CONDITION holds. */
  bool has_way_in;
  size_t from;
  ada_bound condition;
} ada_block_state;

typedef struct ada_analysis {
  ada_body *body;
  ada_graph *graph;
  ada_machine machine;
  ada_block_state *blocks;
  size_t block;
  ada_summary *summary;
  ADA_VECTOR(struct ada_suspicion) suspicions;
  ADA_VECTOR(struct ada_recent_store) recent_stores;
  ADA_VECTOR(ada_claim) excused_checks; /* if the function sets their tags */

  /* For the walks of history.c. */
  size_t change_count, walked;
  ada_moment *queue;
} ada_analysis;

/* Runs over BODY. Returns its summary, which lies in the current arena. */
const ada_summary *ada_analyze(ada_body *body, ada_purpose purpose, ada_member_set tags);

#endif
