#include "core/flow/values/algebra.h"

#include "core/flow/values/lookups.h"
#include "core/flow/values/patterns.h"

enum { WORD_BITS = 64, MOST_OFFSET_BITS = 40 };

static ada_quantity *constant(ada_numbers *numbers, const ada_quantity *like, ada_value value,
                              ada_location location) {
  return ada_located(ada_known(numbers, like->bits, like->is_signed,
                               ada_value_wrap(value, like->bits, like->is_signed)),
                     location);
}

static ada_quantity *word(ada_numbers *numbers, uint64_t bits, ada_location location) {
  return ada_located(ada_known(numbers, WORD_BITS, false, ada_value_of_unsigned(bits)), location);
}

/* VALUE has no more than BITS significant bits. */
static ada_quantity *widened(ada_numbers *numbers, unsigned bits, bool is_signed,
                             ada_quantity *value) {
  ada_quantity cast = {ADA_T_CAST, bits, is_signed, .left = value};
  if (value->bits == bits && value->is_signed == is_signed)
    return value;
  if (value->value)
    return constant(numbers, &cast, value->value, value->location);
  if (value->kind == ADA_T_CAST && value->left->bits == bits &&
      value->left->is_signed == is_signed && value->bits >= bits)
    return value->left;
  return ada_operation(numbers, cast);
}

static uint64_t shifted(uint64_t bits, int64_t count) {
  if (count <= -WORD_BITS || count >= WORD_BITS)
    return 0;
  return count < 0 ? bits >> -count : bits << count;
}

ada_quantity *ada_moved(ada_numbers *numbers, ada_quantity *slice, int64_t count) {
  if (slice->value)
    return word(numbers, shifted(ada_value_bits(slice->value), count), slice->location);
  if (slice->kind == ADA_T_MOVED)
    return ada_moved(numbers, slice->left, slice->number + count);
  return count ? ada_operation(numbers, (ada_quantity){ADA_T_MOVED, WORD_BITS, .left = slice,
                                                       .number = count})
               : slice;
}

/* Null if it is no simpler than the slice of the whole. */
static ada_quantity *slice_of_bitwise(ada_numbers *numbers, ada_quantity *whole, uint64_t mask) {
  ada_quantity *sides[] = {ada_slice(numbers, whole->left, mask),
                           ada_slice(numbers, whole->right, mask)};
  for (size_t i = 0; i < ADA_COUNT(sides); i++) {
    if (sides[i]->value && !mpz_sgn(sides[i]->value))
      return ada_located(sides[!i], whole->location);
    if (sides[i]->value && whole->kind == ADA_T_OR && ada_value_bits(sides[i]->value) == mask)
      return ada_located(sides[i], whole->location);
  }
  /* The front end makes this of a test that two masked values are equal. */
  if (whole->kind == ADA_T_XOR && !sides[0]->value && !sides[1]->value)
    return ada_operation(numbers,
                         (ada_quantity){ADA_T_XOR, WORD_BITS, .left = sides[0], .right = sides[1]});
  return NULL;
}

ada_quantity *ada_slice(ada_numbers *numbers, ada_quantity *whole, uint64_t mask) {
  mask &= ada_low_bits(whole->bits);
  if (whole->value || !mask)
    return word(numbers, mask ? ada_value_bits(whole->value) & mask : 0, whole->location);
  ada_quantity *inner = whole->left;
  if (whole->kind == ADA_T_SLICE)
    return ada_located(ada_slice(numbers, inner, mask & whole->mask), whole->location);
  if (whole->kind == ADA_T_LOOKUP)
    return ada_look_up(numbers, whole->table, inner, mask & whole->mask);
  /* As where `a && b` is made a _Bool. */
  if (whole->kind == ADA_T_SELECT && inner->value && whole->right->value)
    return ada_either(numbers, whole->condition, ada_slice(numbers, inner, mask),
                      ada_slice(numbers, whole->right, mask));
  if (whole->kind == ADA_T_MOVED)
    return ada_moved(numbers, ada_slice(numbers, inner, shifted(mask, -whole->number)),
                     whole->number);
  if (whole->kind == ADA_T_CAST && (!inner->is_signed || !(mask & ~ada_low_bits(inner->bits))))
    return ada_slice(numbers, inner, mask);
  ada_quantity *simple = whole->kind == ADA_T_OR || whole->kind == ADA_T_XOR
                             ? slice_of_bitwise(numbers, whole, mask)
                             : NULL;
  if (simple)
    return simple;
  if (mask == ada_low_bits(whole->bits))
    return widened(numbers, WORD_BITS, false, widened(numbers, whole->bits, false, whole));
  return ada_operation(numbers,
                       (ada_quantity){ADA_T_SLICE, WORD_BITS, .left = whole, .mask = mask});
}

ada_quantity *ada_converted(ada_numbers *numbers, unsigned bits, bool is_signed,
                            ada_quantity *value) {
  if (!bits || !value->bits || (bits < value->bits && value->bits > WORD_BITS && !value->value))
    return ada_fresh(bits, is_signed);
  if (bits < value->bits && !value->value)
    value = ada_slice(numbers, value, ada_low_bits(bits));
  return widened(numbers, bits, is_signed, value);
}

ada_quantity *ada_entry_of(ada_numbers *numbers, unsigned bits, bool is_signed,
                           const ada_lookup_table *table, ada_quantity *index) {
  return widened(numbers, bits, is_signed, ada_look_up(numbers, table, index, ada_low_bits(bits)));
}

ada_quantity *ada_either(ada_numbers *numbers, ada_quantity *condition, ada_quantity *if_true,
                         ada_quantity *if_false) {
  if (condition->value || if_true == if_false)
    return !condition->value || mpz_sgn(condition->value) ? if_true : if_false;
  if (condition->bits != 1 || !if_true->bits || if_true->bits != if_false->bits ||
      if_true->is_signed != if_false->is_signed)
    return ada_derived(if_true, if_false);
  return ada_operation(numbers, (ada_quantity){ADA_T_SELECT, if_true->bits, if_true->is_signed,
                                               if_true, if_false, .condition = condition});
}

/* An operand as it is numbered, wherever it was assigned or whichever member it was taken from. */
static ada_quantity *plain(ada_numbers *numbers, ada_quantity *operand) {
  if (operand->value)
    return operand->location ? ada_known(numbers, operand->bits, operand->is_signed, operand->value)
                             : operand;
  if (operand->kind != ADA_T_ADDRESS)
    return operand;
  return operand->number ? ada_operation(numbers, (ada_quantity){ADA_T_ADDRESS, operand->bits,
                                                                 .left = operand->left,
                                                                 .number = operand->number})
                         : operand->left;
}

static ada_quantity *advance(ada_numbers *numbers, ada_quantity *pointer, ada_quantity *bytes) {
  ada_region region = ada_region_at(pointer, 0, 0);
  ada_value step = bytes->value ? ada_value_wrap(bytes->value, bytes->bits, true) : NULL;
  if (step && mpz_sizeinbase(step, 2) < MOST_OFFSET_BITS)
    region.bit_offset += 8 * (int64_t)ada_value_bits(step);
  else
    region.base = ada_operation(
        numbers, (ada_quantity){ADA_T_ADVANCE, pointer->bits, .left = region.base,
                                .right = plain(numbers, bytes), .root = region.base->root});
  return ada_address_in(region, pointer->claims);
}

/* Null if the operation is not defined. */
static ada_value folded(ada_term_kind kind, ada_value a, ada_value b, unsigned bits) {
  if (kind == ADA_T_OPAQUE)
    return NULL;
  int order = mpz_cmp(a, b);
  if (kind >= ADA_T_EQUAL)
    return ada_value_of(kind == ADA_T_EQUAL ? !order : order < (kind == ADA_T_AT_MOST));
  bool is_shift = kind == ADA_T_SHIFT_LEFT || kind == ADA_T_SHIFT_RIGHT;
  if (is_shift && (mpz_sgn(b) < 0 || mpz_cmp_ui(b, bits) >= 0))
    return NULL;
  mpz_t result;
  mpz_init(result);
  if (is_shift)
    (kind == ADA_T_SHIFT_LEFT ? mpz_mul_2exp : mpz_fdiv_q_2exp)(result, a, mpz_get_ui(b));
  else if (kind == ADA_T_ADD || kind == ADA_T_MULTIPLY)
    (kind == ADA_T_ADD ? mpz_add : mpz_mul)(result, a, b);
  else
    (kind == ADA_T_AND ? mpz_and : kind == ADA_T_OR ? mpz_ior : mpz_xor)(result, a, b);
  ada_value value = ada_value_copy(result);
  mpz_clear(result);
  return value;
}

static ada_quantity *negated(ada_numbers *numbers, ada_quantity *truth) {
  if (truth->kind == ADA_T_ADD && truth->right->value && mpz_sgn(truth->right->value))
    return truth->left;
  return ada_combine(numbers, ADA_T_ADD, 1, false, truth,
                     ada_known(numbers, 1, false, ada_value_of(1)));
}

/* An optimizing front end makes these of && and ||, which must mean the same here. */
static ada_quantity *logical(ada_numbers *numbers, ada_term_kind kind, ada_quantity *a,
                             ada_quantity *b) {
  ada_quantity *decided = ada_known(numbers, 1, false, ada_value_of(kind == ADA_T_OR));
  if (kind == ADA_T_XOR)
    return ada_either(numbers, b, negated(numbers, a), a);
  return kind == ADA_T_AND ? ada_either(numbers, a, b, decided)
                           : ada_either(numbers, a, decided, b);
}

/* An operation with a constant, as a slice; null if it is none. */
static ada_quantity *sliced(ada_numbers *numbers, ada_term_kind kind, ada_quantity *left,
                            ada_value right) {
  unsigned bits = left->bits;
  if (kind == ADA_T_AND)
    return ada_slice(numbers, left, ada_value_bits(right));
  if ((kind != ADA_T_SHIFT_LEFT && kind != ADA_T_SHIFT_RIGHT) || mpz_sgn(right) < 0 ||
      mpz_cmp_ui(right, bits) >= 0)
    return NULL;
  unsigned count = (unsigned)mpz_get_ui(right);
  if (kind == ADA_T_SHIFT_LEFT)
    return ada_moved(numbers, ada_slice(numbers, left, ada_low_bits(bits - count)), count);
  ada_quantity *rest =
      ada_moved(numbers, ada_slice(numbers, left, ~ada_low_bits(count)), -(int64_t)count);
  return left->is_signed ? widened(numbers, bits - count, true, rest) : rest;
}

ada_quantity *ada_combine(ada_numbers *numbers, ada_term_kind kind, unsigned bits, bool is_signed,
                          ada_quantity *left, ada_quantity *right) {
  if (!right)
    return ada_converted(numbers, bits, is_signed, left);
  if (!bits || !left->bits || !right->bits)
    return ada_fresh(bits, is_signed);
  if (kind == ADA_T_ADVANCE)
    return advance(numbers, left, right);
  if (kind >= ADA_T_EQUAL && (bits != 1 || is_signed))
    return widened(numbers, bits, is_signed, ada_combine(numbers, kind, 1, false, left, right));
  if (kind == ADA_T_UNEQUAL)
    return negated(numbers, ada_combine(numbers, ADA_T_EQUAL, 1, false, left, right));
  ada_quantity model = {kind,
                        bits,
                        is_signed,
                        plain(numbers, left),
                        plain(numbers, right),
                        .location = right->location};
  ada_value value =
      left->value && right->value ? folded(kind, left->value, right->value, bits) : NULL;
  if (value)
    return constant(numbers, &model, value, left->location ? left->location : right->location);
  bool is_bitwise = kind >= ADA_T_AND && kind <= ADA_T_XOR;
  if (left->value && !right->value && (is_bitwise || kind == ADA_T_ADD || kind == ADA_T_EQUAL))
    return ada_combine(numbers, kind, bits, is_signed, right, left);
  if (is_bitwise && bits == 1 && !is_signed)
    return logical(numbers, kind, left, right);
  if ((kind == ADA_T_SHIFT_LEFT || kind == ADA_T_SHIFT_RIGHT) && left->value &&
      left->bits == bits && bits <= WORD_BITS && ada_is_relevant(right))
    return ada_entry_of(numbers, bits, is_signed, ada_table_of_shifts(kind, left), right);
  ada_quantity *slice = right->value && left->bits == bits && bits <= WORD_BITS
                            ? sliced(numbers, kind, left, right->value)
                            : NULL;
  return slice ? widened(numbers, bits, is_signed, slice) : ada_operation(numbers, model);
}
