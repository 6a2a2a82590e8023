#include "core/flow/values/patterns.h"

/* A test of one bit splits a word into millions of ranges, and tags are mostly small. */
enum { MOST_WIDE_RANGES = 8 };

typedef struct span {
  uint64_t low, high;
} span;

typedef ADA_VECTOR(span) spans;

uint64_t ada_low_bits(unsigned count) {
  return count < 64 ? (UINT64_C(1) << count) - 1 : UINT64_MAX;
}

/* Sets every bit below the highest. */
static uint64_t smeared(uint64_t bits) {
  for (unsigned count = 1; count < 64; count *= 2)
    bits |= bits >> count;
  return bits;
}

static spans spans_of(ada_choices set) {
  spans all = {ADA_NEW_ARRAY(span, set.count), set.count};
  ADA_EACH (i, set)
    all.items[i] = (span){ada_value_bits(set.items[i].low), ada_value_bits(set.items[i].high)};
  return all;
}

static ada_choices choices_of(spans all) {
  ada_range *ranges = ADA_NEW_ARRAY(ada_range, all.count);
  ADA_EACH (i, all)
    ranges[i] = (ada_range){ada_value_of_unsigned(all.items[i].low),
                            ada_value_of_unsigned(all.items[i].high)};
  return (ada_choices){ranges, all.count};
}

static void append(spans *all, span next) {
  if (all->count && all->items[all->count - 1].high + 1 == next.low)
    all->items[all->count - 1].high = next.high;
  else
    ADA_PUSH(*all, next);
}

/* Raises the start of RANGE to the first value that matches. Returns false if there is none. */
static bool skip_to_match(span *range, ada_pattern pattern) {
  uint64_t wrong = smeared((range->low ^ pattern.ones) & pattern.known);
  uint64_t highest = wrong ^ (wrong >> 1);
  if (wrong && !(pattern.ones & highest)) {
    /* That bit must fall, so the lowest free zero above it must rise. */
    uint64_t free_zeros = ~range->low & ~pattern.known & ~wrong;
    if (!free_zeros)
      return false;
    highest = free_zeros & -free_zeros;
    wrong = smeared(highest);
  }
  range->low = (range->low & ~wrong) | highest | (pattern.ones & wrong);
  return range->low <= range->high;
}

static spans matching(spans all, ada_pattern pattern) {
  uint64_t run = (pattern.known & -pattern.known) - 1;
  spans kept = {0};
  ADA_EACH (i, all)
    for (span rest = all.items[i]; skip_to_match(&rest, pattern);) {
      uint64_t end = rest.low | run;
      bool is_last = end >= rest.high || (kept.count >= MOST_WIDE_RANGES && end >= ADA_MOST_LISTED);
      append(&kept, (span){rest.low, is_last ? rest.high : end});
      if (is_last)
        break;
      rest.low = end + 1;
    }
  return kept;
}

ada_choices ada_matching(ada_choices set, ada_pattern pattern) {
  return choices_of(matching(spans_of(set), pattern));
}

static bool has_match(spans all, ada_pattern pattern) {
  ADA_EACH (i, all) {
    span range = all.items[i];
    if (skip_to_match(&range, pattern))
      return true;
  }
  return false;
}

static ada_pattern common_bits(spans all) {
  ada_pattern common = {UINT64_MAX, all.items[0].low};
  ADA_EACH (i, all)
    common.known &=
        ~smeared(all.items[i].low ^ all.items[i].high) & ~(all.items[i].low ^ common.ones);
  return common;
}

static bool is_small(spans all) {
  uint64_t count = 0;
  for (size_t i = 0; i < all.count && count <= ADA_MOST_LISTED; i++)
    count += all.items[i].high - all.items[i].low < ADA_MOST_LISTED
                 ? all.items[i].high - all.items[i].low + 1
                 : ADA_MOST_LISTED + 1;
  return count <= ADA_MOST_LISTED;
}

ada_choices ada_compatible(ada_choices set, uint64_t mask, ada_choices other, uint64_t other_mask) {
  if (!other.count)
    return other;
  uint64_t shared = mask & other_mask;
  spans others = spans_of(other);
  ada_pattern common = common_bits(others);
  common.known &= shared;
  spans candidates =
      matching(spans_of(set), (ada_pattern){common.known | ~mask, common.ones & common.known});
  if (common.known == shared || !is_small(candidates))
    return choices_of(candidates);
  spans kept = {0};
  ADA_EACH (i, candidates)
    for (uint64_t step = 0; step <= candidates.items[i].high - candidates.items[i].low; step++) {
      uint64_t value = candidates.items[i].low + step;
      if (has_match(others, (ada_pattern){shared | ~other_mask, value & shared}))
        append(&kept, (span){value, value});
    }
  return choices_of(kept);
}

ada_choices ada_before_shift(ada_choices set, int64_t count) {
  unsigned distance = (unsigned)(count < 0 ? -count : count);
  spans all = spans_of(set);
  spans before = {0};
  ADA_EACH (i, all) {
    span range = all.items[i];
    uint64_t most = UINT64_MAX >> distance;
    if (count > 0)
      range = (span){(range.low >> distance) + ((range.low & ada_low_bits(distance)) != 0),
                     range.high >> distance};
    else if (range.low <= most)
      range = (span){range.low << distance,
                     (range.high < most ? range.high : most) << distance | ada_low_bits(distance)};
    else
      break;
    if (range.low <= range.high)
      append(&before, range);
  }
  return choices_of(before);
}
