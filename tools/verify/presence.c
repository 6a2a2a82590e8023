#include "verify/presence.h"

#include <stdlib.h>

typedef struct reading {
  size_t discriminant;
  bool is_known;
} reading;

ada_choices every_integer(void) {
  enum { BITS = 130 };
  return ada_choices_of_width(BITS, true);
}

ada_value value_of_text(const char *text) {
  mpz_t number;
  bool is_valid = mpz_init_set_str(number, text ? text : "", 10) == 0;
  ada_value value = is_valid ? ada_value_copy(number) : NULL;
  mpz_clear(number);
  return value;
}

static bool has_code(const json_t *expression, const char *code) {
  return ada_same_string(json_string_value(json_object_get(expression, "code")), code);
}

static const json_t *operand(const json_t *expression, size_t index) {
  return json_array_get(json_object_get(expression, "operands"), index);
}

static ada_value constant_in(const json_t *expression) {
  if (!has_code(expression, "-") || operand(expression, 1))
    return value_of_text(json_string_value(expression));
  ada_value magnitude = constant_in(operand(expression, 0));
  return magnitude ? ada_value_subtract(ada_value_of(0), magnitude) : NULL;
}

static bool take_discriminant(reading *state, const json_t *expression) {
  ada_value number = has_code(expression, "#") ? constant_in(operand(expression, 0)) : NULL;
  if (number)
    state->discriminant = ada_value_bits(number);
  return number != NULL;
}

static ada_choices all_but(ada_choices set) {
  return ada_choices_subtract(every_integer(), set);
}

static ada_choices compared(reading *state, const json_t *expression) {
  ada_value bound = constant_in(operand(expression, 1));
  if (!bound || !take_discriminant(state, operand(expression, 0))) {
    state->is_known = false;
    return (ada_choices){0};
  }
  ada_range all = every_integer().items[0];
  if (has_code(expression, "==") || has_code(expression, "/="))
    return has_code(expression, "==") ? ada_choices_range(bound, bound)
                                      : all_but(ada_choices_range(bound, bound));
  if (has_code(expression, "<=") || has_code(expression, ">"))
    return has_code(expression, "<=") ? ada_choices_range(all.low, bound)
                                      : all_but(ada_choices_range(all.low, bound));
  state->is_known &= has_code(expression, ">=") || has_code(expression, "<");
  return has_code(expression, ">=") ? ada_choices_range(bound, all.high)
                                    : all_but(ada_choices_range(bound, all.high));
}

static ada_choices values_where(reading *state, const json_t *expression) {
  ada_value zero = ada_value_of(0);
  ada_value constant = constant_in(expression);
  if (constant)
    return mpz_sgn(constant) ? every_integer() : (ada_choices){0};
  if (take_discriminant(state, expression))
    return all_but(ada_choices_range(zero, zero));
  if (has_code(expression, "not"))
    return all_but(values_where(state, operand(expression, 0)));
  if (!has_code(expression, "and") && !has_code(expression, "or"))
    return compared(state, expression);
  ada_choices left = values_where(state, operand(expression, 0));
  ada_choices right = values_where(state, operand(expression, 1));
  return has_code(expression, "or") ? ada_choices_union(left, right)
                                    : ada_choices_intersect(left, right);
}

/* GNAT says that `others` is always present. A variant whose choices it does not give has at most
   what `others` would. */
variant *read_variants(const json_t *part, const variant *outer) {
  variant *variants = ADA_NEW_ARRAY(variant, json_array_size(part) + 1);
  reading state = {0, true};
  bool are_all_known = true;
  ada_choices taken = {0};
  const json_t *item;
  EACH_JSON (item, part) {
    state.is_known = true;
    ada_choices choices = values_where(&state, json_object_get(item, "present"));
    bool is_listed = state.is_known && !ada_choices_equal(choices, every_integer());
    variants[item_index] = (variant){outer, 0, choices, is_listed};
    taken = is_listed ? ada_choices_union(taken, choices) : taken;
    are_all_known &= state.is_known;
  }
  for (variant *one = variants; one < variants + json_array_size(part); one++) {
    one->discriminant = state.discriminant;
    one->choices = one->are_choices_known ? one->choices : all_but(taken);
    one->are_choices_known |= are_all_known;
  }
  return state.discriminant || !are_all_known ? variants : NULL;
}
