#include "gcc/frontend/parsing.h"

static decltype(targetm.convert_to_type) targets_converter;

/* For each open operation, whether it is ada_unchecked or stands in one. */
static vec<bool> open_operations;

void open_operation(const char *name) {
  open_operations.safe_push(is_inside_unchecked() || ada_same_string(name, "ada_unchecked"));
}

void close_operation() {
  if (!open_operations.is_empty())
    open_operations.pop();
}

bool is_inside_unchecked() {
  return !open_operations.is_empty() && open_operations.last();
}

/* The front end would fold the conversion into its operand, and the array's type would be gone. */
static tree convert_to_type(tree type, tree expression) {
  if (!open_operations.is_empty() && is_decay(type, expression))
    return build1(NOP_EXPR, type, expression);
  return targets_converter(type, expression);
}

void watch_conversions() {
  targets_converter = targetm.convert_to_type;
  targetm.convert_to_type = convert_to_type;
}
