/* The front end turns a test of a bit-field, or of adjoining members, into one load of a word, and
   the members' names are lost. It leaves volatile ones alone. So while a unit that asks for
   anything is parsed, the members of whatever holds a union are marked volatile. Their types, which
   decide what the program means, are not. */
#ifndef ADA_GCC_FRONTEND_MERGING_H
#define ADA_GCC_FRONTEND_MERGING_H

#include "gcc/base/trees.h"

/* For a struct or union that has been mentioned, and at the start of a function. */
void note_union_holder(tree type);
void keep_members_apart();

/* These take the marks off again: from an expression or body, and at the end from the members. */
void clear_false_volatility(tree *expression);
void release_members();

/* After the parse, does for one function what the front end was kept from doing. */
bool were_members_kept_apart();
void merge_members(tree function);

bool is_volatile_member(tree field);

#endif
