/* Numbers the members of records, and says which a type holds or leads to. */
#ifndef ADA_GCC_FLOW_MEMBERS_H
#define ADA_GCC_FLOW_MEMBERS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/flow/ir/graph.h"
}

unsigned number_of_member(tree field);
unsigned number_of_union(tree type);

/* The members that a store to FIELD may change as well. Those in a union may overlay each other. */
ada_member_set aliases_of(tree field, bool is_in_union);

/* Null for a scalar. */
ada_member_set members_in(tree type);

/* What can be written by way of an object of TYPE: through the pointers in it, and in the object
   itself if IS_WRITABLE. */
ada_member_set members_reached(tree type, bool is_writable);
ada_member_set with_member(ada_member_set set, unsigned member);
ada_member_set either_set(ada_member_set a, ada_member_set b);

/* Adds what the discriminants of TYPE depend on to tag_members, and the functions that compute them
   to FUNCTIONS. Their bodies must be as they were parsed. */
void note_tags_of(const ada_type *type, auto_vec<tree> &functions);
ada_member_set tag_members();

#endif
