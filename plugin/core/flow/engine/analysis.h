/* One run over one function. The engine takes the facts through each step, and knows of no warning.
   It tells the checkers what it meets. docs/analysis.md describes the facts. */
#ifndef ADA_CORE_FLOW_ENGINE_ANALYSIS_H
#define ADA_CORE_FLOW_ENGINE_ANALYSIS_H

#include "core/flow/engine/calls.h"
#include "core/flow/engine/stores.h"

/* A block, and how many changes it has made so far. */
typedef struct ada_point {
  size_t block, changes;
} ada_point;

typedef struct ada_block_state {
  ada_saved_facts *entry; /* null while no path is known to reach it */
  bool is_visited;
  ADA_VECTOR(const ada_change *) changes; /* one for each store and call */
  size_t last_search;

  /* The first edge that reached it: it runs if FROM does and CONDITION holds. */
  bool has_first_edge;
  size_t from;
  ada_bound condition;
} ada_block_state;

typedef struct ada_analysis ada_analysis;

/* Any hook may be null. A checker keeps its state to itself, and makes it anew at the start. */
typedef struct ada_checker {
  const ada_memory_model *model;
  ada_focus focus;
  void (*start)(ada_analysis *analysis);
  void (*enter_block)(ada_analysis *analysis);
  void (*before_step)(ada_analysis *analysis, const ada_step *step);
  void (*before_access)(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue);
  void (*before_call)(ada_analysis *analysis, ada_invocation *invocation);

  /* Around the effect of a store or a call. */
  void (*before_change)(ada_analysis *analysis, const ada_step *step, const ada_change *change);
  void (*after_change)(ada_analysis *analysis, const ada_step *step, const ada_change *change);

  /* For each edge that can be taken, except to the head of a loop from inside it. */
  void (*follow_edge)(ada_analysis *analysis, const ada_edge *edge);
  void (*finish)(ada_analysis *analysis);
} ada_checker;

typedef struct ada_run {
  const ada_memory_model *model;
  ADA_VECTOR(const ada_checker *) checkers;
  ada_member_set tags; /* what the unit's discriminants depend on */
} ada_run;

struct ada_analysis {
  const ada_run *run;
  ada_body *body;
  ada_graph *graph;
  ada_evaluator evaluator;
  ada_block_state *blocks;
  size_t block;
  ada_summary *summary;

  /* For the searches of history.c. */
  size_t change_count, searched;
  ada_point *queue;
};

/* Returns the summary of BODY, which lies in the current arena. */
const ada_summary *ada_analyze(const ada_run *run, ada_body *body);

#endif
