#include "core/base/choices.h"

#include <string.h>

enum { SMALL_VALUES = 512 };

/* Most values are small, and all are constant, so those are shared. */
static ada_value small_value(unsigned long number) {
  static struct {
    mpz_t value;
    mp_limb_t limb;
  } all[SMALL_VALUES];
  if (number && all[number].limb)
    return all[number].value;
  all[number].limb = number;
  return mpz_roinit_n(all[number].value, &all[number].limb, 1);
}

ada_value ada_value_copy(mpz_srcptr value) {
  if (mpz_sgn(value) >= 0 && mpz_size(value) <= 1 && mpz_getlimbn(value, 0) < SMALL_VALUES)
    return small_value(mpz_getlimbn(value, 0));
  size_t size = mpz_size(value);
  mpz_ptr copy = ada_allocate(sizeof(mpz_t) + (size ? size : 1) * sizeof(mp_limb_t));
  mp_limb_t *limbs = (mp_limb_t *)(copy + 1);
  memcpy(limbs, mpz_limbs_read(value), size * sizeof *limbs);
  return mpz_roinit_n(copy, limbs, mpz_sgn(value) * (mp_size_t)size);
}

/* One reused result saves a malloc for each operation. */
static mpz_ptr scratch(void) {
  static mpz_t result;
  static bool is_ready;
  if (!is_ready)
    mpz_init(result);
  is_ready = true;
  return result;
}

static mpz_ptr imported(uint64_t magnitude) {
  if (magnitude == (unsigned long)magnitude)
    mpz_set_ui(scratch(), (unsigned long)magnitude);
  else
    mpz_import(scratch(), 1, 1, sizeof magnitude, 0, 0, &magnitude);
  return scratch();
}

ada_value ada_value_of_unsigned(uint64_t value) {
  return value < SMALL_VALUES ? small_value((unsigned long)value) : ada_value_copy(imported(value));
}

ada_value ada_value_of(int64_t value) {
  if (value >= 0 && value < SMALL_VALUES)
    return small_value((unsigned long)value);
  mpz_ptr result = imported(value < 0 ? -(uint64_t)value : (uint64_t)value);
  if (value < 0)
    mpz_neg(result, result);
  return ada_value_copy(result);
}

ada_value ada_value_add(ada_value a, ada_value b) {
  mpz_add(scratch(), a, b);
  return ada_value_copy(scratch());
}

ada_value ada_value_subtract(ada_value a, ada_value b) {
  mpz_sub(scratch(), a, b);
  return ada_value_copy(scratch());
}

ada_value ada_value_plus(ada_value a, int64_t b) {
  return ada_value_add(a, ada_value_of(b));
}

ada_value ada_value_wrap(ada_value value, uint64_t bits, bool is_signed) {
  mpz_fdiv_r_2exp(scratch(), value, bits);
  if (is_signed && mpz_tstbit(scratch(), bits - 1))
    mpz_cdiv_r_2exp(scratch(), scratch(), bits);
  return ada_value_copy(scratch());
}

uint64_t ada_value_bits(ada_value value) {
  if (mpz_fits_ulong_p(value))
    return mpz_get_ui(value);
  uint64_t bits = 0;
  mpz_fdiv_r_2exp(scratch(), value, 8 * sizeof bits);
  mpz_export(&bits, NULL, 1, sizeof bits, 0, 0, scratch());
  return bits;
}

bool ada_value_equals(ada_value a, uint64_t b) {
  return mpz_cmp(a, imported(b)) == 0;
}

const char *ada_value_image(ada_value value) {
  return mpz_get_str(ada_allocate(mpz_sizeinbase(value, 10) + 2), 10, value);
}

static ada_value lesser(ada_value a, ada_value b) {
  return mpz_cmp(a, b) < 0 ? a : b;
}

static ada_value greater(ada_value a, ada_value b) {
  return mpz_cmp(a, b) > 0 ? a : b;
}

static int by_low(const void *a, const void *b) {
  return mpz_cmp(((const ada_range *)a)->low, ((const ada_range *)b)->low);
}

static bool is_null(ada_range range) {
  return mpz_cmp(range.low, range.high) > 0;
}

static bool touches(ada_range earlier, ada_range later) {
  mpz_add_ui(scratch(), earlier.high, 1);
  return mpz_cmp(later.low, scratch()) <= 0;
}

static bool are_ascending(ada_ranges ranges) {
  for (size_t i = 1; i < ranges.count; i++)
    if (by_low(&ranges.items[i - 1], &ranges.items[i]) > 0)
      return false;
  return true;
}

ada_choices ada_choices_of(ada_ranges ranges) {
  if (!are_ascending(ranges))
    ADA_SORT(ranges, by_low);
  size_t count = 0;
  ADA_EACH (i, ranges) {
    ada_range range = ranges.items[i];
    if (is_null(range))
      continue;
    if (count && touches(ranges.items[count - 1], range))
      ranges.items[count - 1].high = greater(ranges.items[count - 1].high, range.high);
    else
      ranges.items[count++] = range;
  }
  return (ada_choices){ranges.items, count};
}

ada_choices ada_choices_range(ada_value low, ada_value high) {
  ada_range *range = ADA_NEW(ada_range);
  *range = (ada_range){low, high};
  return (ada_choices){range, !is_null(*range)};
}

static ada_choices new_width(uint64_t bits, bool is_signed) {
  mpz_ui_pow_ui(scratch(), 2, bits - is_signed);
  ada_value limit = ada_value_copy(scratch());
  ada_value zero = ada_value_of(0);
  return ada_choices_range(is_signed ? ada_value_subtract(zero, limit) : zero,
                           ada_value_plus(limit, -1));
}

ada_choices ada_choices_of_width(uint64_t bits, bool is_signed) {
  static ada_choices known[2][129];
  if (bits >= ADA_COUNT(known[0]))
    return new_width(bits, is_signed);
  if (!known[is_signed][bits].items) {
    ada_arena *current = ada_arena_use(NULL);
    known[is_signed][bits] = new_width(bits, is_signed);
    ada_arena_use(current);
  }
  return known[is_signed][bits];
}

ada_choices ada_choices_doubled(ada_ranges ranges) {
  ADA_SORT(ranges, by_low);
  ada_ranges doubled = {0};
  ada_value reach = NULL;
  ADA_EACH (i, ranges) {
    ada_range range = ranges.items[i];
    if (reach && mpz_cmp(range.low, reach) <= 0)
      ADA_PUSH(doubled, (ada_range){range.low, lesser(reach, range.high)});
    reach = reach ? greater(reach, range.high) : range.high;
  }
  return ada_choices_of(doubled);
}

/* The index of the first range that ends at or after VALUE. */
static size_t first_reaching(ada_choices set, ada_value value) {
  size_t low = 0;
  size_t high = set.count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (mpz_cmp(set.items[middle].high, value) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static bool starts_by(ada_choices set, size_t index, ada_value value) {
  return index < set.count && mpz_cmp(set.items[index].low, value) <= 0;
}

ada_choices ada_choices_union(ada_choices a, ada_choices b) {
  if (ada_choices_within(b, a))
    return a;
  if (ada_choices_within(a, b))
    return b;
  ada_ranges both = {ADA_NEW_ARRAY(ada_range, a.count + b.count), a.count + b.count};
  for (size_t i = 0, j = 0; i + j < both.count;) {
    ada_range *next = &both.items[i + j];
    bool is_from_a = j == b.count || (i < a.count && by_low(&a.items[i], &b.items[j]) < 0);
    *next = is_from_a ? a.items[i++] : b.items[j++];
  }
  return ada_choices_of(both);
}

ada_choices ada_choices_intersect(ada_choices a, ada_choices b) {
  if (a.items == b.items && a.count == b.count)
    return a;
  /* Searching the larger set keeps one choice against 10,000 literals cheap. */
  if (a.count > b.count)
    return ada_choices_intersect(b, a);
  if (a.count == 1 && mpz_cmp(a.items[0].low, b.items[0].low) <= 0 &&
      mpz_cmp(a.items[0].high, b.items[b.count - 1].high) >= 0)
    return b;
  if (a.count && b.count == 1 && ada_choices_within(a, b))
    return a;
  ada_ranges common = {0};
  ADA_EACH (i, a) {
    ada_range range = a.items[i];
    for (size_t j = first_reaching(b, range.low); starts_by(b, j, range.high); j++)
      ADA_PUSH(common, (ada_range){greater(range.low, b.items[j].low),
                                   lesser(range.high, b.items[j].high)});
  }
  return (ada_choices){common.items, common.count};
}

ada_choices ada_choices_subtract(ada_choices a, ada_choices b) {
  ada_ranges rest = {0};
  ADA_EACH (i, a) {
    ada_range range = a.items[i];
    for (size_t j = first_reaching(b, range.low); starts_by(b, j, range.high); j++) {
      if (mpz_cmp(range.low, b.items[j].low) < 0)
        ADA_PUSH(rest, (ada_range){range.low, ada_value_plus(b.items[j].low, -1)});
      range.low = ada_value_plus(b.items[j].high, 1);
    }
    if (!is_null(range))
      ADA_PUSH(rest, range);
  }
  return (ada_choices){rest.items, rest.count};
}

ada_choices ada_choices_shift(ada_choices set, ada_value offset, uint64_t bits, bool is_signed) {
  ada_choices all = ada_choices_of_width(bits, is_signed);
  ada_range bounds = all.items[0];
  ada_value span = ada_value_subtract(bounds.high, bounds.low);
  ada_ranges shifted = {0};
  ADA_EACH (i, set) {
    if (!mpz_sgn(offset) && ada_choices_within((ada_choices){&set.items[i], 1}, all)) {
      ADA_PUSH(shifted, set.items[i]);
      continue;
    }
    if (mpz_cmp(ada_value_subtract(set.items[i].high, set.items[i].low), span) >= 0)
      return all;
    ada_range range = {ada_value_wrap(ada_value_add(set.items[i].low, offset), bits, is_signed),
                       ada_value_wrap(ada_value_add(set.items[i].high, offset), bits, is_signed)};
    if (is_null(range)) {
      ADA_PUSH(shifted, (ada_range){bounds.low, range.high});
      range.high = bounds.high;
    }
    ADA_PUSH(shifted, range);
  }
  return ada_choices_of(shifted);
}

bool ada_choices_contain(ada_choices set, ada_value value) {
  return starts_by(set, first_reaching(set, value), value);
}

bool ada_choices_within(ada_choices a, ada_choices b) {
  if (a.items == b.items && a.count <= b.count)
    return true;
  if (a.count && b.count == 1)
    return mpz_cmp(b.items->low, a.items->low) <= 0 &&
           mpz_cmp(a.items[a.count - 1].high, b.items->high) <= 0;
  ADA_EACH (i, a)
    if (!starts_by(b, first_reaching(b, a.items[i].high), a.items[i].low))
      return false;
  return true;
}

bool ada_choices_meet(ada_choices a, ada_choices b) {
  if (a.count > b.count)
    return ada_choices_meet(b, a);
  ADA_EACH (i, a)
    if (starts_by(b, first_reaching(b, a.items[i].low), a.items[i].high))
      return true;
  return false;
}

bool ada_choices_equal(ada_choices a, ada_choices b) {
  return a.count == b.count && ada_choices_within(a, b) && ada_choices_within(b, a);
}

ada_value ada_choices_single(ada_choices set) {
  return set.count == 1 && mpz_cmp(set.items[0].low, set.items[0].high) == 0 ? set.items[0].low
                                                                             : NULL;
}
