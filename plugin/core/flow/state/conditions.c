#include "core/flow/state/conditions.h"

#include "core/flow/state/join.h"
#include "core/flow/values/lookups.h"

/* A bound with more ranges takes no more gaps, or a chain of tests would take quadratic memory. */
enum { MOST_NARROWED_RANGES = 128 };

/* Each side of a selection may imply further selections, which would take exponential time. So one
   assumption splits only so often, and then learns less. */
enum { MOST_SPLITS = 96 };
static unsigned open_splits, splits;

static bool assume(ada_facts *facts, ada_bound wanted);

static ada_choices values_of(const ada_facts *facts, const ada_quantity *quantity) {
  return ada_possible_values(facts, quantity, NULL);
}

static bool is_comparison(const ada_quantity *quantity) {
  return quantity->kind >= ADA_T_EQUAL && quantity->kind <= ADA_T_AT_MOST;
}

static bool are_wrapped_alike(const ada_quantity *a, const ada_quantity *b) {
  return (a->kind == ADA_T_CAST || a->kind == ADA_T_MOVED) && a->kind == b->kind &&
         a->number == b->number && a->left->bits == b->left->bits &&
         a->left->is_signed == b->left->is_signed;
}

/* Equal quantities share the bound of one of them. */
static ada_quantity *representative(const ada_facts *facts, ada_quantity *quantity) {
  const ada_bound *bound = ada_bound_of(facts, quantity);
  for (size_t i = 0; bound && bound->same_as && i < facts->bound_count; i++) {
    quantity = bound->same_as;
    bound = ada_bound_of(facts, quantity);
  }
  return quantity;
}

static bool is_opaque(const ada_quantity *quantity) {
  return quantity->kind == ADA_T_UNKNOWN || quantity->kind == ADA_T_LOAD ||
         quantity->kind == ADA_T_PARAMETER || quantity->kind == ADA_T_SLICE;
}

static bool assume_equal(ada_facts *facts, ada_quantity *a, ada_quantity *b,
                         ada_location location) {
  while (are_wrapped_alike(a, b)) {
    a = a->left;
    b = b->left;
  }
  if (!ada_assume(facts, a, values_of(facts, b), location) ||
      !ada_assume(facts, b, values_of(facts, a), location))
    return false;
  a = representative(facts, a);
  b = representative(facts, b);
  if (a != b && is_opaque(a) && is_opaque(b) && a->bits == b->bits && a->is_signed == b->is_signed)
    ada_set_bound(facts, (ada_bound){.quantity = b, .same_as = a});
  return true;
}

static bool assume_not(ada_facts *facts, ada_quantity *quantity, const ada_quantity *other,
                       ada_location location) {
  if (quantity->value)
    return true;
  ada_choices values = values_of(facts, other);
  return !ada_choices_single(values) ||
         ada_assume(facts, quantity, ada_choices_subtract(ada_all_values(quantity), values),
                    location);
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
  if (test->kind != ADA_T_EQUAL)
    return assume_ordered(facts, holds ? a : b, holds ? b : a, (test->kind == ADA_T_LESS) == holds,
                          location);
  if (holds)
    return b->value ? ada_assume(facts, a, ada_only(b->value), location)
                    : assume_equal(facts, a, b, location);
  return assume_not(facts, a, b, location) && assume_not(facts, b, a, location);
}

static bool assume_side(ada_facts *facts, ada_bound wanted, bool side) {
  const ada_quantity *selection = wanted.quantity;
  wanted.quantity = side ? selection->left : selection->right;
  return (!wanted.quantity->value || ada_choices_contain(wanted.values, wanted.quantity->value)) &&
         ada_assume(facts, selection->condition, ada_truth_value(side), wanted.location) &&
         assume(facts, wanted);
}

static bool assume_selection(ada_facts *facts, ada_bound wanted) {
  splits = open_splits ? splits + 1 : 0;
  if (splits > MOST_SPLITS)
    return true;
  open_splits++;
  ada_facts second;
  ada_copy_facts(&second, facts);
  bool by_first = assume_side(facts, wanted, true);
  bool by_second = assume_side(&second, wanted, false);
  open_splits--;
  if (by_first && by_second)
    ada_join_bounds(facts, &second);
  else if (by_second)
    ada_copy_facts(facts, &second);
  return by_first || by_second;
}

/* What the operands must be, once the bound of the quantity itself is set. */
static bool assume_operands(ada_facts *facts, ada_bound wanted, ada_value single) {
  const ada_quantity *quantity = wanted.quantity;
  if (quantity->kind == ADA_T_SELECT)
    return assume_selection(facts, wanted);
  if (single && quantity->implied)
    return ada_assume_bounds(facts, quantity->implied[mpz_sgn(single) != 0]);
  if (single && is_comparison(quantity))
    return assume_comparison(facts, quantity, mpz_sgn(single) != 0, wanted.location);
  if (single && !mpz_sgn(single) && quantity->kind == ADA_T_XOR)
    return assume_equal(facts, quantity->left, quantity->right, wanted.location);
  if (single && !mpz_sgn(single) && quantity->kind == ADA_T_OR)
    return ada_assume(facts, quantity->left, wanted.values, wanted.location) &&
           ada_assume(facts, quantity->right, wanted.values, wanted.location);
  return true;
}

static bool assume(ada_facts *facts, ada_bound wanted) {
  if (!wanted.quantity->bits)
    return true;
  wanted.values = ada_choices_intersect(wanted.values, ada_all_values(wanted.quantity));
  while (ada_invert(wanted.quantity, wanted.values, &wanted.values))
    wanted.quantity = wanted.quantity->left;
  if (wanted.quantity->kind == ADA_T_LOOKUP)
    return assume(facts,
                  (ada_bound){wanted.quantity->left, ada_indices_of(wanted.quantity, wanted.values),
                              .location = wanted.location, .is_masked = true});
  ada_value outcome = ada_choices_single(wanted.values);
  /* Its operands will tell whether it is possible. */
  if (outcome && is_comparison(wanted.quantity) &&
      !wanted.quantity->left->value != !wanted.quantity->right->value)
    return assume_comparison(facts, wanted.quantity, mpz_sgn(outcome) != 0, wanted.location);
  bool is_possible = ada_can_be(facts, wanted.quantity, wanted.values);
  if (!is_possible || wanted.quantity->value)
    return is_possible;
  const ada_quantity *tested = wanted.quantity;
  ada_quantity *quantity = wanted.quantity = representative(facts, wanted.quantity);
  const ada_bound *old = ada_bound_of(facts, quantity);
  ada_choices before = old && !old->same_as ? old->values : ada_all_values(quantity);
  if (ada_choices_within(before, wanted.values) ||
      (before.count >= MOST_NARROWED_RANGES && wanted.values.count > 1))
    return true;
  /* What other slices say is asked of them anew, which takes fewer ranges. */
  wanted.values = quantity->kind == ADA_T_SLICE
                      ? ada_values_among(facts, tested, wanted.values, NULL)
                      : ada_choices_intersect(before, wanted.values);
  wanted.is_masked |= old && old->is_masked;
  wanted.is_by_join = false;
  if (!is_comparison(quantity) || (!quantity->left->value && !quantity->right->value))
    ada_set_bound(facts, wanted);
  return assume_operands(facts, wanted, ada_choices_single(wanted.values));
}

bool ada_assume(ada_facts *facts, ada_quantity *quantity, ada_choices values,
                ada_location location) {
  return assume(facts, (ada_bound){quantity, values, .location = location});
}

bool ada_assume_bounds(ada_facts *facts, ada_bounds bounds) {
  ADA_EACH (i, bounds) {
    ada_bound bound = bounds.items[i];
    if (bound.is_by_join && bound.quantity->kind == ADA_T_SELECT &&
        !ada_bound_of(facts, bound.quantity))
      ada_set_bound(facts, bound);
    else if (!(bound.same_as ? assume_equal(facts, bound.same_as, bound.quantity, bound.location)
                             : assume(facts, bound)))
      return false;
  }
  return true;
}
