/* Exact integers and sets of them (3.8.1). Both are immutable and live in the arena. */
#ifndef ADA_CORE_BASE_CHOICES_H
#define ADA_CORE_BASE_CHOICES_H

#include "core/base/arena.h"

#include <gmp.h>

typedef mpz_srcptr ada_value;

ada_value ada_value_copy(mpz_srcptr value);
ada_value ada_value_of(int64_t value);
ada_value ada_value_of_unsigned(uint64_t value);
ada_value ada_value_add(ada_value a, ada_value b);
ada_value ada_value_subtract(ada_value a, ada_value b);
ada_value ada_value_plus(ada_value a, int64_t b);

/* VALUE modulo 2**BITS, as a signed or an unsigned number. */
ada_value ada_value_wrap(ada_value value, uint64_t bits, bool is_signed);

/* Its low 64 bits, in two's complement. */
uint64_t ada_value_bits(ada_value value);
bool ada_value_equals(ada_value a, uint64_t b);
const char *ada_value_image(ada_value value);

typedef struct ada_range {
  ada_value low, high;
} ada_range;

typedef ADA_VECTOR(ada_range) ada_ranges;

/* Ascending ranges that neither overlap nor touch. */
typedef struct ada_choices {
  const ada_range *items;
  size_t count;
} ada_choices;

/* RANGES may overlap, be null and come in any order. It is consumed. */
ada_choices ada_choices_of(ada_ranges ranges);
ada_choices ada_choices_range(ada_value low, ada_value high);
ada_choices ada_choices_of_width(uint64_t bits, bool is_signed);

/* The values that more than one of RANGES holds. */
ada_choices ada_choices_doubled(ada_ranges ranges);

ada_choices ada_choices_union(ada_choices a, ada_choices b);
ada_choices ada_choices_intersect(ada_choices a, ada_choices b);
ada_choices ada_choices_subtract(ada_choices a, ada_choices b);

/* Adds OFFSET to each value and wraps the sum as ada_value_wrap does. */
ada_choices ada_choices_shift(ada_choices set, ada_value offset, uint64_t bits, bool is_signed);

bool ada_choices_contain(ada_choices set, ada_value value);
bool ada_choices_within(ada_choices a, ada_choices b);
bool ada_choices_meet(ada_choices a, ada_choices b);
bool ada_choices_equal(ada_choices a, ada_choices b);

/* The set's one value, or null if it has none or several. */
ada_value ada_choices_single(ada_choices set);

#endif
