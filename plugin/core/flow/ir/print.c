#include "core/flow/ir/print.h"

#include <inttypes.h>

size_t ada_label_of(ada_labels *labels, const void *object) {
  size_t *label = ada_table_get(labels, object);
  if (!label) {
    label = ADA_NEW(size_t);
    *label = labels->count + 1;
    ada_table_put(labels, object, label);
  }
  return *label;
}

const char *ada_variable_image(ada_labels *labels, const ada_variable *variable) {
  return variable->name ? variable->name : ada_format("t%zu", ada_label_of(labels, variable));
}

const char *ada_operator_image(ada_term_kind kind) {
  switch (kind) {
  case ADA_T_ADVANCE:
  case ADA_T_ADD: return "+";
  case ADA_T_MULTIPLY: return "*";
  case ADA_T_SHIFT_LEFT: return "<<";
  case ADA_T_SHIFT_RIGHT: return ">>";
  case ADA_T_AND: return "&";
  case ADA_T_OR: return "|";
  case ADA_T_XOR: return "^";
  case ADA_T_EQUAL: return "==";
  case ADA_T_UNEQUAL: return "!=";
  case ADA_T_LESS: return "<";
  case ADA_T_AT_MOST: return "<=";
  default: return "op";
  }
}

const char *ada_values_image(ada_choices values) {
  ada_strings items = {0};
  ADA_EACH (i, values) {
    ada_range range = values.items[i];
    ADA_PUSH(items,
             mpz_cmp(range.low, range.high) == 0
                 ? ada_value_image(range.low)
                 : ada_format("%s .. %s", ada_value_image(range.low), ada_value_image(range.high)));
  }
  return ada_format("{%s}", ada_join(items, ", "));
}

static const char *term_image(ada_labels *labels, const ada_term *term);

/* "[p + 32 : 64]", in bits. */
static const char *access_image(ada_labels *labels, const ada_access *access) {
  ada_place place = access->place;
  const char *path = access->name ? ada_member_path(access->name) : "";
  return ada_format(
      "[%s + %" PRId64 " : %s]%s%s", term_image(labels, place.address), place.bit_offset,
      place.bit_size == ADA_UNKNOWN_SIZE ? "?" : ada_format("%" PRId64, place.bit_size),
      *path ? "." : "", path);
}

static const char *call_image(ada_labels *labels, const ada_call *call) {
  ada_strings actuals = {0};
  ADA_EACH (i, call->actuals)
    ADA_PUSH(actuals, term_image(labels, call->actuals.items[i].value));
  return ada_format("%s(%s)", call->callee && call->callee->name ? call->callee->name : "?",
                    ada_join(actuals, ", "));
}

static const char *term_image(ada_labels *labels, const ada_term *term) {
  switch (term->kind) {
  case ADA_T_UNKNOWN: return "?";
  case ADA_T_CONSTANT: return ada_value_image(term->value);
  case ADA_T_VARIABLE: return ada_variable_image(labels, term->variable);
  case ADA_T_OBJECT: return ada_format("&%s", ada_variable_image(labels, term->variable));
  case ADA_T_SELF: return "self";
  case ADA_T_LOAD: return access_image(labels, term->access);
  case ADA_T_ADDRESS: return ada_format("&%s", access_image(labels, term->access));
  case ADA_T_CALL: return call_image(labels, term->call);
  default: break;
  }
  const char *left = term_image(labels, term->left);
  if (term->kind == ADA_T_CAST)
    return ada_format("(%c%u)%s", term->is_signed ? 'i' : 'u', term->bits, left);
  if (term->kind == ADA_T_LOOKUP)
    return ada_format("table[%s]", left);
  const char *right = term_image(labels, term->right);
  if (term->kind == ADA_T_SELECT)
    return ada_format("(%s ? %s : %s)", term_image(labels, term->condition), left, right);
  return ada_format("(%s %s %s)", left, ada_operator_image(term->kind), right);
}

const char *ada_step_image(ada_labels *labels, const ada_step *step) {
  static const char *const verbs[] = {[ADA_STEP_STORE] = "store",
                                      [ADA_STEP_CLEAR] = "clear",
                                      [ADA_STEP_READ] = "read",
                                      [ADA_STEP_SHOW] = "show",
                                      [ADA_STEP_LEND] = "lend",
                                      [ADA_STEP_DUMP] = "dump",
                                      [ADA_STEP_SHORT_ZERO] = "short zero"};
  const char *target =
      step->variable ? ada_format("%s = ", ada_variable_image(labels, step->variable)) : "";
  if (step->kind == ADA_STEP_CALL)
    return ada_format("%s%s", target, call_image(labels, step->call));
  if (step->kind == ADA_STEP_ASSIGN)
    return ada_format("%s%s", target, term_image(labels, step->value));
  const char *access = access_image(labels, step->access);
  return ada_format("%s %s%s", verbs[step->kind], access,
                    step->value ? ada_format(" = %s", term_image(labels, step->value)) : "");
}

const char *ada_edge_image(ada_labels *labels, const ada_edge *edge) {
  return ada_format("goto %zu%s", edge->target,
                    edge->is_abnormal ? " abnormally"
                    : edge->condition
                        ? ada_format(" if %s in %s", term_image(labels, edge->condition),
                                     ada_values_image(edge->values))
                        : "");
}
