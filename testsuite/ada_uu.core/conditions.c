// What the flow analysis concludes from random conditions on a byte, against trying every byte.
#include "core/flow/values/algebra.h"
#include "core/flow/state/conditions.h"
#include "random.h"
#include "unit.h"

enum { VALUES = 256,
       ROUNDS = 4000,
};

struct sample {
  ada_quantity *quantity;
  int at[VALUES];
};

static ada_numbers numbers;
static ada_quantity *tag;
static bool has_mask;

static ada_quantity *constant(const ada_quantity *like, int value) {
  return ada_known(&numbers, like->bits, like->is_signed, ada_value_of(value));
}

static int wrapped(int value, const ada_quantity *as) {
  return as->bits == 32 ? value : as->is_signed ? (signed char)value
                                                : (unsigned char)value;
}

static struct sample random_number(void) {
  bool is_wide = random_below(2);
  struct sample x = {ada_combine(&numbers, ADA_T_CAST, is_wide ? 32 : 8, is_wide || random_below(2), tag, NULL), {0}};
  int step = wrapped((int)random_below(2) * (int)random_below(VALUES), x.quantity);
  x.quantity = ada_combine(&numbers, ADA_T_ADD, x.quantity->bits, x.quantity->is_signed, x.quantity,
                           constant(x.quantity, step));
  int mask = random_below(2) ? -1 : (int)random_below(VALUES / 2);
  int shift = (int)(random_below(2) * random_below(4));
  if (mask >= 0)
    x.quantity = ada_combine(&numbers, ADA_T_AND, x.quantity->bits, x.quantity->is_signed, x.quantity,
                             constant(x.quantity, mask));
  if (shift)
    x.quantity = ada_combine(&numbers, ADA_T_SHIFT_RIGHT, x.quantity->bits, x.quantity->is_signed, x.quantity,
                             constant(x.quantity, shift));
  has_mask |= mask >= 0 || shift;
  for (int i = 0; i < VALUES; i++)
    x.at[i] = (wrapped(wrapped(i, tag) + step, x.quantity) & mask) >> shift;
  return x;
}

static struct sample random_condition(int depth) {
  if (depth && random_below(2)) {
    struct sample a = random_condition(depth - 1);
    struct sample b = random_condition(depth - 1);
    bool is_and = random_below(2);
    a.quantity = ada_combine(&numbers, is_and ? ADA_T_AND : ADA_T_OR, 1, false, a.quantity, b.quantity);
    for (int i = 0; i < VALUES; i++)
      a.at[i] = is_and ? a.at[i] & b.at[i] : a.at[i] | b.at[i];
    return a;
  }
  struct sample x = random_number();
  int bound = x.at[random_below(VALUES)];
  ada_term_kind kind = ADA_T_EQUAL + random_below(4);
  x.quantity = ada_combine(&numbers, kind, 1, false, x.quantity, constant(x.quantity, bound));
  for (int i = 0; i < VALUES; i++) {
    int outcomes[] = {x.at[i] == bound, x.at[i] != bound, x.at[i] < bound, x.at[i] <= bound};
    x.at[i] = outcomes[kind - ADA_T_EQUAL];
  }
  return x;
}

int main(void) {
  static ada_facts facts;
  random_state = 1105;
  for (int round = 0; round < ROUNDS; round++) {
    has_mask = false;
    tag = ada_fresh(8, random_below(2));
    struct sample condition = random_condition(2);
    ada_value outcome = ada_value_of(round % 2);
    ada_forget_all(&facts);
    bool is_possible = ada_assume(&facts, condition.quantity, ada_choices_range(outcome, outcome), 1);
    ada_choices values = ada_possible_values(&facts, tag, NULL);
    // Ranges are followed exactly. With masks it may allow too much, but never too little.
    for (int i = 0; i < VALUES; i++) {
      bool is_allowed = is_possible && ada_choices_contain(values, ada_value_of(wrapped(i, tag)));
      EXPECT(condition.at[i] == round % 2 ? is_allowed : !is_allowed || has_mask);
    }
  }
}
