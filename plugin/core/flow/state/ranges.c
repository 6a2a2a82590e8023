#include "core/flow/state/ranges.h"

#include "core/flow/values/lookups.h"
#include "core/flow/values/patterns.h"

/* How many equalities, and how many joins' implications, one question follows. */
enum { MOST_INDIRECTIONS = 2 };

typedef struct question {
  const ada_facts *facts;
  ada_evidence *evidence;
  unsigned indirections;
} question;

static ada_choices among(question asked, const ada_quantity *quantity, ada_choices candidates);

ada_choices ada_all_values(const ada_quantity *quantity) {
  return ada_choices_of_width(quantity->bits, quantity->is_signed);
}

ada_choices ada_only(ada_value value) {
  return ada_choices_range(value, value);
}

ada_choices ada_truth_value(bool value) {
  return ada_only(ada_value_of(value));
}

const ada_quantity *ada_whole_of(const ada_quantity *quantity) {
  return quantity->kind == ADA_T_SLICE ? quantity->left : quantity;
}

static ada_choices wrapped(ada_choices values, unsigned bits, bool is_signed) {
  ada_choices all = ada_choices_of_width(bits, is_signed);
  if (ada_choices_within(values, all))
    return values;
  return ada_choices_within(ada_choices_of_width(bits, !is_signed), values)
             ? all
             : ada_choices_shift(values, ada_value_of(0), bits, is_signed);
}

bool ada_invert(const ada_quantity *quantity, ada_choices values, ada_choices *operands) {
  const ada_quantity *left = quantity->left;
  if (quantity->kind == ADA_T_CAST)
    *operands = wrapped(values, quantity->bits, left->is_signed);
  else if (quantity->kind == ADA_T_MOVED)
    *operands = ada_before_shift(values, quantity->number);
  else if (quantity->kind == ADA_T_ADD && quantity->right->value)
    *operands =
        ada_choices_shift(values, ada_value_subtract(ada_value_of(0), quantity->right->value),
                          left->bits, left->is_signed);
  else
    return false;
  *operands = ada_choices_intersect(*operands, ada_all_values(left));
  return true;
}

static ada_choices image_of(const ada_quantity *quantity, ada_choices operands) {
  if (quantity->kind == ADA_T_CAST)
    return wrapped(operands, quantity->bits, quantity->is_signed);
  if (quantity->kind == ADA_T_ADD)
    return ada_choices_shift(operands, quantity->right->value, quantity->bits, quantity->is_signed);
  ada_choices values = ada_before_shift(operands, -quantity->number);
  return quantity->number > 0
             ? ada_matching(values, (ada_pattern){ada_low_bits((unsigned)quantity->number), 0})
             : values;
}

static void cite(question asked, ada_location location, bool is_masked) {
  if (!asked.evidence)
    return;
  asked.evidence->location = location ? location : asked.evidence->location;
  asked.evidence->is_masked |= is_masked;
}

static ada_choices within_bound(question asked, const ada_bound *bound, ada_choices candidates) {
  if (bound->same_as)
    return asked.indirections++ < MOST_INDIRECTIONS ? among(asked, bound->same_as, candidates)
                                                    : candidates;
  cite(asked, bound->location, bound->is_masked || bound->quantity->kind == ADA_T_SLICE);
  return ada_choices_intersect(candidates, bound->values);
}

static uint64_t mask_of(const ada_quantity *quantity) {
  return quantity->kind == ADA_T_SLICE ? quantity->mask : ada_low_bits(quantity->bits);
}

static ada_choices as_bits(const ada_quantity *quantity, ada_choices values) {
  return wrapped(values, quantity->bits, false);
}

/* What the other slices of the same whole allow. */
static ada_choices among_slices(question asked, const ada_quantity *quantity,
                                ada_choices candidates) {
  const ada_quantity *whole = ada_whole_of(quantity);
  for (size_t i = 0; whole->matters && i < asked.facts->bound_count && candidates.count; i++) {
    const ada_bound *bound = &asked.facts->bounds[i];
    const ada_quantity *other = bound->quantity;
    if (other == quantity || other->kind != ADA_T_SLICE || other->left != whole ||
        !(other->mask & mask_of(quantity)))
      continue;
    ada_choices allowed = within_bound(
        asked, bound, ada_choices_range(ada_value_of(0), ada_value_of_unsigned(other->mask)));
    candidates = wrapped(
        ada_compatible(as_bits(quantity, candidates), mask_of(quantity), allowed, other->mask),
        quantity->bits, quantity->is_signed);
  }
  return candidates;
}

static ada_choices among_bits(question asked, const ada_quantity *slice, ada_choices candidates) {
  const ada_quantity *whole = slice->left;
  candidates = ada_choices_intersect(
      candidates, ada_choices_range(ada_value_of(0), ada_value_of_unsigned(slice->mask)));
  ada_choices allowed = ada_all_values(whole);
  const ada_bound *bound = ada_bound_of(asked.facts, whole);
  if (whole->kind != ADA_T_LOAD && whole->kind != ADA_T_PARAMETER && whole->kind != ADA_T_UNKNOWN)
    allowed = among(asked, whole, allowed);
  else if (bound)
    allowed = within_bound(asked, bound, allowed);
  return ada_compatible(candidates, slice->mask, as_bits(whole, allowed), mask_of(whole));
}

static bool can_compare(question asked, const ada_quantity *test, bool holds) {
  const ada_quantity *a = test->left;
  const ada_quantity *b = test->right;
  ada_choices right = among(asked, b, ada_all_values(b));
  if (!right.count)
    return false;
  ada_choices wanted = right;
  if (test->kind == ADA_T_EQUAL && !holds) {
    const ada_bound *bound = ada_bound_of(asked.facts, b);
    if (a == b || (bound && bound->same_as == a))
      return false;
    wanted = ada_choices_single(right) ? ada_choices_subtract(ada_all_values(a), right)
                                       : ada_all_values(a);
  } else if (test->kind != ADA_T_EQUAL) {
    ada_range all = ada_all_values(a).items[0];
    int is_strict = test->kind == ADA_T_LESS;
    wanted = holds ? ada_choices_range(
                         all.low, ada_value_plus(right.items[right.count - 1].high, -is_strict))
                   : ada_choices_range(ada_value_plus(right.items[0].low, !is_strict), all.high);
  }
  return among(asked, a, ada_choices_intersect(wanted, ada_all_values(a))).count != 0;
}

/* Whether the path that gives SELECTOR this value agrees with what has been learnt since. */
static bool can_have_run(question asked, const ada_quantity *selector, bool value) {
  if (asked.indirections++ >= MOST_INDIRECTIONS - 1)
    return true;
  asked.evidence = NULL;
  ADA_EACH (i, selector->implied[value]) {
    const ada_bound *bound = &selector->implied[value].items[i];
    if (!bound->same_as && !among(asked, bound->quantity, bound->values).count)
      return false;
  }
  return true;
}

static ada_choices among_truths(question asked, const ada_quantity *quantity,
                                ada_choices candidates) {
  for (int holds = 0; holds <= 1; holds++) {
    ada_choices outcome = ada_truth_value(holds);
    if (ada_choices_meet(candidates, outcome) &&
        !(quantity->implied ? can_have_run : can_compare)(asked, quantity, holds))
      candidates = ada_choices_subtract(candidates, outcome);
  }
  return candidates;
}

static ada_choices among_sides(question asked, const ada_quantity *selection,
                               ada_choices candidates) {
  ada_choices found = {0};
  ada_choices sides = among((question){asked.facts, NULL, asked.indirections}, selection->condition,
                            ada_choices_of_width(1, false));
  for (int side = 0; side <= 1; side++)
    if (ada_choices_contain(sides, ada_value_of(side)))
      found = ada_choices_union(
          found, among(asked, side ? selection->left : selection->right, candidates));
  return found;
}

static ada_choices by_structure(question asked, const ada_quantity *quantity,
                                ada_choices candidates) {
  ada_choices operands;
  /* The front end makes a widened truth value of `test ? 1 : 0`. */
  if (quantity->kind == ADA_T_CAST && quantity->left->bits == 1)
    cite(asked, quantity->location, false);
  if (ada_invert(quantity, candidates, &operands))
    return ada_choices_intersect(candidates,
                                 image_of(quantity, among(asked, quantity->left, operands)));
  switch (quantity->kind) {
  case ADA_T_SLICE:
    cite(asked, quantity->location, false);
    return among_bits(asked, quantity, candidates);
  case ADA_T_LOOKUP:
    return ada_entries_at(quantity,
                          among(asked, quantity->left, ada_indices_of(quantity, candidates)));
  case ADA_T_SELECT: return among_sides(asked, quantity, candidates);
  case ADA_T_OBJECT: return ada_choices_subtract(candidates, ada_truth_value(false));
  case ADA_T_EQUAL:
  case ADA_T_LESS:
  case ADA_T_AT_MOST: return among_truths(asked, quantity, candidates);
  case ADA_T_OR:
    if (quantity->right->value && quantity->bits <= 64) {
      uint64_t ones = ada_value_bits(quantity->right->value) & mask_of(quantity);
      cite(asked, quantity->location, true);
      return wrapped(ada_matching(as_bits(quantity, candidates), (ada_pattern){ones, ones}),
                     quantity->bits, quantity->is_signed);
    }
    return candidates;
  default: return quantity->implied ? among_truths(asked, quantity, candidates) : candidates;
  }
}

/* CANDIDATES are all of the quantity's type. */
static ada_choices among(question asked, const ada_quantity *quantity, ada_choices candidates) {
  if (quantity->value) {
    cite(asked, quantity->location, false);
    return ada_choices_contain(candidates, quantity->value) ? ada_only(quantity->value)
                                                            : (ada_choices){0};
  }
  const ada_bound *bound = ada_bound_of(asked.facts, quantity);
  if (bound)
    candidates = within_bound(asked, bound, candidates);
  if (candidates.count)
    candidates = among_slices(asked, quantity, by_structure(asked, quantity, candidates));
  if (bound)
    cite(asked, bound->location, false);
  return candidates;
}

/* A question makes many sets on the way to its answer, and nothing needs them afterwards. */
static ada_arena scratch;

static ada_value kept_value(ada_value value) {
  return ada_arena_holds(&scratch, value) ? ada_value_copy(value) : value;
}

static ada_choices kept_from_scratch(ada_arena *outer, ada_choices answer) {
  ada_arena_use(outer);
  if (!answer.count) {
    answer.items = NULL;
  } else if (ada_arena_holds(&scratch, answer.items)) {
    ada_range *copy = ADA_NEW_ARRAY(ada_range, answer.count);
    ADA_EACH (i, answer)
      copy[i] = (ada_range){kept_value(answer.items[i].low), kept_value(answer.items[i].high)};
    answer.items = copy;
  }
  ada_arena_clear(&scratch);
  return answer;
}

ada_choices ada_values_among(const ada_facts *facts, const ada_quantity *quantity,
                             ada_choices candidates, ada_evidence *evidence) {
  ada_arena *outer = ada_arena_use(&scratch);
  return kept_from_scratch(outer,
                           among((question){facts, evidence, 0}, quantity,
                                 ada_choices_intersect(candidates, ada_all_values(quantity))));
}

ada_choices ada_possible_values(const ada_facts *facts, const ada_quantity *quantity,
                                ada_evidence *evidence) {
  return ada_values_among(facts, quantity, ada_all_values(quantity), evidence);
}

ada_choices ada_evident_values(const ada_facts *facts, const ada_quantity *quantity,
                               ada_evidence *evidence) {
  ada_arena *outer = ada_arena_use(&scratch);
  return kept_from_scratch(outer, among((question){facts, evidence, MOST_INDIRECTIONS - 1},
                                        quantity, ada_all_values(quantity)));
}

bool ada_can_be(const ada_facts *facts, const ada_quantity *quantity, ada_choices values) {
  ada_arena *outer = ada_arena_use(&scratch);
  bool is_possible = among((question){facts, NULL, 0}, quantity,
                           ada_choices_intersect(values, ada_all_values(quantity)))
                         .count;
  kept_from_scratch(outer, (ada_choices){0});
  return is_possible;
}

bool ada_is_certain(const ada_facts *facts, const ada_quantity *quantity, ada_choices values) {
  return quantity->bits &&
         !ada_can_be(facts, quantity, ada_choices_subtract(ada_all_values(quantity), values));
}

ada_quantity *ada_resolved(const ada_facts *facts, ada_quantity *quantity) {
  while (quantity->kind == ADA_T_SELECT) {
    ada_value side = ada_choices_single(ada_possible_values(facts, quantity->condition, NULL));
    if (!side)
      break;
    quantity = mpz_sgn(side) ? quantity->left : quantity->right;
  }
  return quantity;
}
