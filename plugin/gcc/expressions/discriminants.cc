#include "gcc/expressions/discriminants.h"

#include "gcc/expressions/markers.h"
#include "gcc/expressions/references.h"

static bool is_self(tree node) {
  return TREE_CODE(node) == PARM_DECL;
}

/* Copies the expression as it goes. Having no side effects, it needs no SAVE_EXPR. */
static tree substitute(tree *node, int *enter, void *data) {
  tree object = static_cast<tree>(data);
  while (TREE_CODE(*node) == SAVE_EXPR)
    *node = TREE_OPERAND(*node, 0);
  bool is_object = TREE_CODE(*node) == INDIRECT_REF && is_self(TREE_OPERAND(*node, 0));
  if (is_object || is_self(*node)) {
    *node = is_object ? unshare_expr(object) : fold_convert(TREE_TYPE(*node), address_of(object));
    *enter = false;
    return NULL_TREE;
  }
  copy_tree_r(node, enter, nullptr);
  if (CAN_HAVE_LOCATION_P(*node))
    SET_EXPR_LOCATION(*node, UNKNOWN_LOCATION);
  return NULL_TREE;
}

tree select_discriminant(tree object, const ada_discriminant *discriminant) {
  if (!discriminant->computation)
    return select_path(object, discriminant->storage);
  tree value = as_tree(discriminant->computation->expression);
  walk_tree(&value, substitute, object, nullptr);
  /* As in C, whatever is not false is true. */
  if (discriminant->subtype->type->kind == ADA_BOOLEAN)
    value = build2(NE_EXPR, boolean_type_node, value, build_zero_cst(TREE_TYPE(value)));
  return value;
}

static tree uncheck(tree *node, int *, void *) {
  if (TREE_CODE(*node) == COMPONENT_REF &&
      TREE_CODE(DECL_CONTEXT(TREE_OPERAND(*node, 1))) == UNION_TYPE) {
    TREE_OPERAND(*node, 1) = unchecked_field(TREE_OPERAND(*node, 1));
    request_flow_pass();
  }
  return NULL_TREE;
}

void leave_unchecked(tree *value) {
  walk_tree(value, uncheck, nullptr, nullptr);
}

static tree find_branch(tree *node, int *, void *) {
  tree_code code = TREE_CODE(*node);
  return code == COND_EXPR || code == TRUTH_ANDIF_EXPR || code == TRUTH_ORIF_EXPR ||
                 code == CALL_EXPR
             ? *node
             : NULL_TREE;
}

bool is_straight(const ada_discriminant *discriminant) {
  tree value =
      discriminant->computation ? as_tree(discriminant->computation->expression) : NULL_TREE;
  return !value || !walk_tree(&value, find_branch, nullptr, nullptr);
}
