/* Sets of the members of records. */
#ifndef ADA_CORE_FLOW_IR_MEMBERS_H
#define ADA_CORE_FLOW_IR_MEMBERS_H

#include "core/base/choices.h"

/* The host numbers the members of records, and the union types, from 1. Members of the same name
   and size share a number, since C programs reach a common header through any struct that has it.
   Those of an annotated struct have their own, and a write of one touches the shared one too.
   A set of such numbers is the bits of an integer. Null is the empty set. */
typedef ada_value ada_member_set;

bool ada_has_member(ada_member_set set, unsigned member);
bool ada_share_member(ada_member_set a, ada_member_set b);

#endif
