/* The step of the traversal through a pointer. A *follower* is an operation on the types that hold
   such pointers. Its routines may call each other, and take

     (object, twin or state, depth, which record of the chain, constraint...)

   or as many of those as they need. Each returns a status, and passes on that of a call. */
#ifndef ADA_CORE_CODE_FOLLOW_H
#define ADA_CORE_CODE_FOLLOW_H

#include "core/code/chains.h"
#include "core/code/walk.h"

typedef struct ada_follower {
  const char *name;
  unsigned variant; /* tells apart the followers of one name */
  bool has_twin, has_state;
  bool is_trusting; /* the value is known to have no cycle, and not to be too deep */
  bool is_shallow;  /* it hands all that is designated to another follower */
  bool is_pure;     /* unless it calls a function of the user's */

  /* Plans one value. START has all but its steps. */
  void (*visit)(ada_walk start, ada_pair pair);

  /* Comes after the last record of a chain. It may be null. */
  void (*finish)(const struct ada_descent *descent, ada_block *block);
} ada_follower;

/* The routine of a follower that is being planned. */
typedef struct ada_descent {
  const ada_follower *follower;
  const ada_chain *chain; /* null unless it loops */
  ada_expr *object, *other, *which;
  ada_expr *goes_on;
  ada_expr *mark, *links; /* for finding a cycle */
  ada_expr *carried;      /* a word that starts as zero, for the follower to keep across links */
} ada_descent;

/* A call from outside any walk. STATE is null unless the follower has one. */
ada_expr *ada_call_follower(ada_routine *caller, const ada_follower *follower, ada_pair pair,
                            ada_expr *state);

/* For the step `holder`. It calls the record's routine, or at a link has the loop go on there. */
void ada_descend(ada_walk *walk, const ada_follower *follower, ada_pair pair, ada_expr *state);

/* Whether the walk loops at SLOT. Then nothing after this step may use the record that has it. */
bool ada_loops_at(const ada_walk *walk, ada_slot slot);

/* The rest is for the step `pointer`. */

typedef struct ada_referent {
  ada_expr *address;
  ada_expr *length; /* null unless it is counted */
  ada_expr *exists;
} ada_referent;

/* A count that is negative, too great, or not zero beside a null pointer goes to the step
   `invalid_length`. Without that there are no elements. */
ada_referent ada_referent_at(ada_walk *walk, ada_slot pointer);
ada_expr *ada_count_at(ada_walk *walk, ada_slot pointer);
ada_choices ada_counts_of(const ada_follow *follow);

/* In bytes, without the nul of a string. */
ada_expr *ada_referent_size(const ada_follow *follow, ada_expr *length);

typedef struct ada_entry {
  ada_block *outer;
  ada_expr *depth;
} ada_entry;

/* Between these two the walk is in a block that runs if the referent exists, and is neither too
   deep nor on a cycle. Its address is null if it is yet to be made. */
ada_entry ada_enter_referent(ada_walk *walk, ada_slot pointer, ada_referent referent);
void ada_leave_referent(ada_walk *walk, ada_entry entry);

/* The object or the array that POINTER designates. */
ada_slot ada_referent_slot(ada_slot pointer, ada_referent referent);

/* Enters, walks the referent alone, and leaves. */
void ada_walk_referent(ada_walk *walk, ada_slot pointer, ada_referent referent);

#endif
