/* An enum of flags is a modular type (3.5.4) whose values have only its enumerators' bits. */
#include "core/rules/steps.h"

/* Each bit above the lowest run of ones doubles the number of ranges. */
enum { MOST_SCATTERED_BITS = 8 };

static ada_choices subsets_of(mpz_srcptr bits) {
  mp_bitcnt_t run = mpz_scan0(bits, 0);
  if (mpz_popcount(bits) - run > MOST_SCATTERED_BITS)
    return ada_choices_range(ada_value_of(0), bits);
  ada_choices subsets = ada_choices_of_width(run, false);
  mp_bitcnt_t width = mpz_sizeinbase(bits, 2);
  for (mp_bitcnt_t bit = run; bit < width; bit++) {
    ada_value weight = ada_value_plus(ada_choices_of_width(bit, false).items[0].high, 1);
    if (mpz_tstbit(bits, bit))
      subsets = ada_choices_union(subsets, ada_choices_shift(subsets, weight, width, false));
  }
  return subsets;
}

void ada_freeze_flags(ada_type *type) {
  mpz_t bits;
  mpz_init(bits);
  ADA_EACH (i, type->literals)
    mpz_ior(bits, bits, ada_value_wrap(type->literals.items[i].value, 8 * type->size, false));
  type->is_flags = true;
  type->flag_bits = ada_value_copy(bits);
  type->values =
      ada_choices_shift(subsets_of(bits), ada_value_of(0), 8 * type->size, type->is_signed);
  mpz_clear(bits);
}
