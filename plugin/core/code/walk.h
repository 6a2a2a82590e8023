/* The one traversal behind every operation on whole values. It visits the components of
   a value in canonical order (13.13.2), and plans a loop for an array and a switch for a variant
   part. An operation supplies what happens at the leaves, and at a followed pointer (follow.h). */
#ifndef ADA_CORE_CODE_WALK_H
#define ADA_CORE_CODE_WALK_H

#include "core/code/shared.h"

typedef struct ada_walk ada_walk;

/* A value, and the same component of the other operand if there is one. */
typedef struct ada_pair {
  ada_slot self, twin;
} ada_pair;

typedef struct ada_frame {
  ada_pair pair;
  ada_exprs discriminants; /* empty if they are not known */
} ada_frame;

typedef struct ada_steps {
  /* Takes an array or record as a whole, or returns false to have it taken apart. It is not
     offered what is empty or shared, unless SEES_ALL is set. The slots may have a length. */
  bool (*whole)(ada_walk *walk, ada_pair pair);
  void (*scalar)(ada_walk *walk, ada_pair pair);

  /* A record with a routine of its own: it is large, or has one of OWN_ROUTINE_TRAITS. */
  void (*record)(ada_walk *walk, ada_pair pair);
  unsigned own_routine_traits;

  /* Also that variants of the same layout are not the same to it. */
  bool sees_all;

  /* The rest may be null. */

  /* A followed pointer, and a record that holds one. Neither is offered to the steps above. Without
     these two, such a pointer is a scalar. */
  void (*pointer)(ada_walk *walk, ada_pair pair);
  void (*holder)(ada_walk *walk, ada_pair pair);

  /* Comes before a component is walked, which it is only if this returns true. */
  bool (*component)(ada_walk *walk, const ada_field *field, ada_pair pair);

  /* Leaves the routine, since a length lies outside its array. Without it the nearest counts. */
  void (*invalid_length)(ada_walk *walk);

  /* Plans what the steps have held back. It is called before control branches or joins. */
  void (*flush)(ada_walk *walk);

  /* Stands in for ada_walk_list on a variant of a switch. */
  void (*variant)(ada_walk *walk, const ada_frame *frame, const ada_component_list *list);

  /* Comes before a loop, or a store to a shared value. */
  void (*before_loop)(ada_walk *walk);

  /* The discriminant has a value of ADA_UNKNOWN_WHEN. Without this step that is a null variant. */
  void (*undescribed)(ada_walk *walk);

  /* The discriminant selects no variant, or is not known. */
  void (*invalid)(ada_walk *walk);
  void (*unknown)(ada_walk *walk, const ada_frame *frame, const ada_variant_part *part);
} ada_steps;

struct ada_walk {
  const ada_steps *steps;
  ada_routine *routine;
  ada_block *block;
  ada_runs runs;
  bool is_filling; /* the steps store to the value, and do not just read it */

  /* Only in a walk that follows pointers. */
  const struct ada_descent *descent; /* null outside the routine of a follower */
  ada_expr *depth;                   /* of nesting; null if it is known not to be too great */
};

enum { ADA_MOST_NESTING = 10000 };

/* Goes one level deeper, or returns ADA_TOO_DEEP from the routine. */
void ada_deepen(ada_walk *walk);

/* Runs the step of that name, if there is one. */
void ada_flush(ada_walk *walk);

void ada_walk_value(ada_walk *walk, ada_pair pair);
void ada_walk_elements(ada_walk *walk, ada_pair array);
void ada_walk_list(ada_walk *walk, const ada_frame *frame, const ada_component_list *list);

/* The values that the length of FIELD may have. */
ada_choices ada_lengths_of(const ada_field *field);

/* Has the routine refuse unless CONDITION holds. */
void ada_require(ada_walk *walk, ada_expr *condition);

/* The stored or computed discriminants of a record, or else the slot's constraint. */
ada_exprs ada_discriminants_at(ada_routine *routine, ada_block *block, ada_slot slot);

/* Whether two lists of discriminants agree. An empty list agrees with any. */
ada_expr *ada_discriminants_agree(ada_exprs a, ada_exprs b);

/* PAIR without its constraint, if the value says for itself which variant is live. */
ada_pair ada_with_needed_constraint(ada_pair pair);

/* A routine serves a type under one static constraint, under any dynamic one, or under none. */
bool ada_is_dynamic(ada_exprs constraint);
ada_key ada_routine_key(ada_key operation, ada_slot slot);
ada_routine *ada_new_routine_for(ada_key key, const char *operation, const ada_type *type,
                                 ada_mode result);

/* SLOT as a new routine sees it: at a new parameter, with its constraint if that is static. */
ada_slot ada_slot_parameter(ada_routine *routine, ada_slot slot);

/* A dynamic constraint travels in further parameters. */
ada_exprs ada_constraint_parameters(ada_routine *routine, ada_slot slot);
ada_expr *ada_call_routine(ada_routine *caller, ada_routine *routine, ada_exprs arguments,
                           ada_exprs constraint);

/* SLOT, or a copy of it if the user's function could not take its address. */
ada_slot ada_aligned(ada_routine *routine, ada_block *block, ada_slot slot);

#endif
