/* Sets of integers, seen by their bits. The values here are not negative and have at most 64 bits.
 */
#ifndef ADA_CORE_FLOW_VALUES_PATTERNS_H
#define ADA_CORE_FLOW_VALUES_PATTERNS_H

#include "core/base/choices.h"

/* The bits under KNOWN are those of ONES. */
typedef struct ada_pattern {
  uint64_t known, ones;
} ada_pattern;

/* No set is listed value by value beyond this. */
enum { ADA_MOST_LISTED = 256 };

uint64_t ada_low_bits(unsigned count);

/* The values of SET that match. From ADA_MOST_LISTED up the result may have others too, but it is
   empty only if none matches. */
ada_choices ada_matching(ada_choices set, ada_pattern pattern);

/* SET has values for the bits under MASK, and OTHER for those under OTHER_MASK, of one integer.
   Returns the values of SET that can go with one of OTHER; more, if SET is large. */
ada_choices ada_compatible(ada_choices set, uint64_t mask, ada_choices other, uint64_t other_mask);

/* The values that give one of SET if they are shifted left by COUNT, or right if it is negative. */
ada_choices ada_before_shift(ada_choices set, int64_t count);

#endif
