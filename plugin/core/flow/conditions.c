/* The values that a quantity can have, and what a condition says of the quantities in it. */
#include "core/flow/facts.h"

static ada_choices all_of(const ada_quantity *quantity) {
  return ada_choices_of_width(quantity->bits, quantity->is_signed);
}

static ada_choices only(ada_value value) {
  return ada_choices_range(value, value);
}

static ada_choices truth(bool value) {
  return only(ada_value_of(value));
}

static ada_choices wrapped(ada_choices values, ada_value offset, const ada_quantity *as) {
  return ada_choices_shift(values, offset ? offset : ada_value_of(0), as->bits, as->is_signed);
}

static bool is_comparison(const ada_quantity *quantity) {
  return quantity->kind >= ADA_T_EQUAL;
}

/* Equal quantities share the bound of one of them. */
static ada_quantity *representative(const ada_facts *facts, const ada_quantity *quantity) {
  const ada_bound *bound = ada_bound_of(facts, quantity);
  for (size_t i = 0; bound && bound->same_as && i < facts->bound_count; i++) {
    quantity = bound->same_as;
    bound = ada_bound_of(facts, quantity);
  }
  return (ada_quantity *)quantity;
}

ada_choices ada_possible_values(const ada_facts *facts, const ada_quantity *quantity,
                                ada_location *location) {
  quantity = representative(facts, quantity);
  ada_choices values;
  if (quantity->value) {
    values = only(quantity->value);
    *location = quantity->location ? quantity->location : *location;
  } else if (quantity->kind == ADA_T_CAST) {
    values = wrapped(ada_possible_values(facts, quantity->left, location), NULL, quantity);
  } else if (quantity->kind == ADA_T_ADD && quantity->right->value) {
    values = wrapped(ada_possible_values(facts, quantity->left, location), quantity->right->value,
                     quantity);
  } else {
    values = is_comparison(quantity) ? ada_choices_of_width(1, false) : all_of(quantity);
  }
  const ada_bound *bound = ada_bound_of(facts, quantity);
  if (!bound || bound->same_as)
    return values;
  *location = bound->location ? bound->location : *location;
  return ada_choices_intersect(values, bound->values);
}

static ada_choices values_of(const ada_facts *facts, const ada_quantity *quantity) {
  ada_location ignored = 0;
  return ada_possible_values(facts, quantity, &ignored);
}

static bool keeps_value(const ada_facts *facts, const ada_quantity *cast) {
  return ada_choices_within(values_of(facts, cast->left), all_of(cast));
}

/* Casts that both sides have, and that lose nothing, do not affect equality. */
static bool assume_equal(ada_facts *facts, ada_quantity *a, ada_quantity *b,
                         ada_location location) {
  if (!ada_assume(facts, a, values_of(facts, b), location) ||
      !ada_assume(facts, b, values_of(facts, a), location))
    return false;
  while (a->kind == ADA_T_CAST && b->kind == ADA_T_CAST && a->left->bits <= a->bits &&
         a->left->bits == b->left->bits && a->left->is_signed == b->left->is_signed) {
    a = a->left;
    b = b->left;
  }
  a = representative(facts, a);
  b = representative(facts, b);
  if (a != b && a->kind == ADA_T_UNKNOWN && b->kind == ADA_T_UNKNOWN)
    ada_set_bound(facts, (ada_bound){.quantity = b, .same_as = a});
  return true;
}

static bool assume_not(ada_facts *facts, ada_quantity *quantity, ada_value value,
                       ada_location location) {
  return !value ||
         ada_assume(facts, quantity, ada_choices_subtract(all_of(quantity), only(value)), location);
}

/* A + GAP <= B */
static bool assume_ordered(ada_facts *facts, ada_quantity *a, ada_quantity *b, int gap,
                           ada_location location) {
  ada_choices low = values_of(facts, a);
  ada_choices high = values_of(facts, b);
  if (!low.count || !high.count)
    return false;
  ada_value least = low.items[0].low;
  ada_value most = high.items[high.count - 1].high;
  return ada_assume(facts, a, ada_choices_range(least, ada_value_plus(most, -gap)), location) &&
         ada_assume(facts, b, ada_choices_range(ada_value_plus(least, gap), most), location);
}

static bool assume_comparison(ada_facts *facts, const ada_quantity *test, bool holds,
                              ada_location location) {
  ada_quantity *a = test->left;
  ada_quantity *b = test->right;
  if (test->kind == ADA_T_LESS || test->kind == ADA_T_AT_MOST) {
    bool is_strict = (test->kind == ADA_T_LESS) == holds;
    return assume_ordered(facts, holds ? a : b, holds ? b : a, is_strict, location);
  }
  if ((test->kind == ADA_T_EQUAL) == holds)
    return assume_equal(facts, a, b, location);
  return representative(facts, a) != representative(facts, b) &&
         assume_not(facts, a, ada_choices_single(values_of(facts, b)), location) &&
         assume_not(facts, b, ada_choices_single(values_of(facts, a)), location);
}

/* An optimizing front end makes these of && and ||, which must mean the same here. */
static bool assume_logical(ada_facts *facts, const ada_quantity *test, bool holds,
                           ada_location location) {
  if ((test->kind == ADA_T_AND) == holds)
    return ada_assume(facts, test->left, truth(holds), location) &&
           ada_assume(facts, test->right, truth(holds), location);
  ada_facts second;
  ada_copy_facts(&second, facts);
  bool by_first = ada_assume(facts, test->left, truth(holds), location);
  bool by_second = ada_assume(&second, test->left, truth(!holds), location) &&
                   ada_assume(&second, test->right, truth(holds), location);
  if (by_first && by_second)
    ada_join_facts(facts, &second);
  else if (by_second)
    ada_copy_facts(facts, &second);
  return by_first || by_second;
}

/* The values of TAG for which its bits, in their place, are among VALUES. */
static ada_choices unpacked(ada_choices values, ada_packed_quantity tag) {
  ada_ranges ranges = {0};
  mpz_t bound;
  mpz_init(bound);
  ADA_EACH (i, values) {
    mpz_cdiv_q_2exp(bound, values.items[i].low, tag.shift);
    ada_value low = ada_value_copy(bound);
    mpz_fdiv_q_2exp(bound, values.items[i].high, tag.shift);
    ADA_PUSH(ranges, (ada_range){low, ada_value_copy(bound)});
  }
  mpz_clear(bound);
  ada_choices raw =
      ada_choices_intersect(ada_choices_of(ranges), ada_choices_of_width(tag.bits, false));
  return ada_choices_shift(raw, ada_value_of(0), tag.bits, tag.discriminant->is_signed);
}

static uint64_t low_bits(unsigned count) {
  return count < 64 ? (UINT64_C(1) << count) - 1 : UINT64_MAX;
}

/* WORD & MASK is one of VALUES. WORD is a wide load, or the difference of two. */
static bool assume_packed(ada_facts *facts, const ada_quantity *word, uint64_t mask,
                          ada_choices values, ada_location location) {
  ada_value single = ada_choices_single(values);
  bool is_difference = word->kind == ADA_T_XOR;
  const ada_quantity *first = is_difference ? word->left : word;
  ADA_EACH (i, first->tags) {
    ada_packed_quantity tag = first->tags.items[i];
    uint64_t own = low_bits(tag.bits) << tag.shift;
    bool is_possible = true;
    if ((mask & own) != own)
      continue;
    if (is_difference) {
      const ada_packed_quantity *twin =
          i < word->right->tags.count ? &word->right->tags.items[i] : NULL;
      if (twin && twin->shift == tag.shift && twin->bits == tag.bits && single && !mpz_sgn(single))
        is_possible = assume_equal(facts, tag.discriminant, twin->discriminant, location);
    } else if (single || mask == own) {
      ada_choices bits =
          single ? only(ada_value_of_unsigned(ada_value_bits(single) & own)) : values;
      is_possible = ada_assume(facts, tag.discriminant, unpacked(bits, tag), location);
    }
    if (!is_possible)
      return false;
  }
  return true;
}

static bool assume_bitwise(ada_facts *facts, const ada_quantity *quantity, ada_choices values,
                           ada_location location) {
  ada_value single = ada_choices_single(values);
  if (quantity->bits == 1 && !quantity->is_signed && single) {
    bool holds = mpz_sgn(single) != 0;
    if (quantity->kind != ADA_T_XOR)
      return assume_logical(facts, quantity, holds, location);
    return !quantity->right->value ||
           ada_assume(facts, quantity->left, truth(holds != (mpz_sgn(quantity->right->value) != 0)),
                      location);
  }
  if (quantity->kind == ADA_T_AND && quantity->right->value && !quantity->is_signed)
    return assume_packed(facts, quantity->left, ada_value_bits(quantity->right->value), values,
                         location);
  return true;
}

bool ada_assume(ada_facts *facts, ada_quantity *quantity, ada_choices values,
                ada_location location) {
  if (!quantity->bits)
    return true;
  quantity = representative(facts, quantity);
  ada_choices before = values_of(facts, quantity);
  if (ada_choices_within(before, values))
    return true;
  values = ada_choices_intersect(before, values);
  if (!values.count)
    return false;
  ada_quantity *left = quantity->left;
  if (quantity->kind == ADA_T_CAST && keeps_value(facts, quantity))
    return ada_assume(facts, left, values, location);
  if (quantity->kind == ADA_T_CAST && left->bits <= quantity->bits)
    return ada_assume(facts, left,
                      ada_choices_shift(values, ada_value_of(0), quantity->bits, left->is_signed),
                      location);
  if (quantity->kind == ADA_T_ADD && quantity->right->value)
    return ada_assume(
        facts, left,
        wrapped(values, ada_value_subtract(ada_value_of(0), quantity->right->value), left),
        location);
  if (!is_comparison(quantity) || (!left->value && !quantity->right->value))
    ada_set_bound(facts, (ada_bound){quantity, values, NULL, location});
  if (is_comparison(quantity))
    return assume_comparison(facts, quantity, mpz_sgn(values.items[0].low) != 0, location);
  if (quantity->kind >= ADA_T_AND)
    return assume_bitwise(facts, quantity, values, location);
  return assume_packed(facts, quantity, low_bits(quantity->bits), values, location);
}
