#include "gcc/sanitizer/redundancy.h"

#include "gcc/expressions/markers.h"

static const unsigned farthest_distance = 16;

static bool goes_through(tree reference, tree selection) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0))
    if (operand_equal_p(reference, selection, 0))
      return !is_unchecked(reference);
  return false;
}

static bool involves_union(tree operand) {
  if (TREE_CODE(operand) == ADDR_EXPR)
    operand = TREE_OPERAND(operand, 0);
  if (AGGREGATE_TYPE_P(TREE_TYPE(operand)))
    return true;
  for (; handled_component_p(operand); operand = TREE_OPERAND(operand, 0))
    if (TREE_CODE(TREE_TYPE(TREE_OPERAND(operand, 0))) == UNION_TYPE)
      return true;
  return false;
}

bool changes_address(tree target, tree reference) {
  return target && is_gimple_reg(target) && has_variable(reference, target);
}

/* The assignment at INDEX, if it is one that the block of FROM is sure to run. */
static gassign *assignment_in_block(const vec<gimple *> &statements, unsigned from,
                                    unsigned index) {
  return index < statements.length() && gimple_bb(statements[index]) == gimple_bb(statements[from])
             ? dyn_cast<gassign *>(statements[index])
             : nullptr;
}

tree later_store(const vec<gimple *> &statements, unsigned index, tree selection) {
  for (unsigned i = index + 1; i <= index + farthest_distance; i++) {
    gassign *next = assignment_in_block(statements, index, i);
    if (!next || involves_union(gimple_assign_rhs1(next)) ||
        changes_address(gimple_assign_lhs(next), selection))
      return NULL_TREE;
    if (goes_through(gimple_assign_lhs(next), selection))
      return gimple_assign_lhs(next);
  }
  return NULL_TREE;
}

tree earlier_use(const vec<gimple *> &statements, unsigned index, tree selection,
                 bool after_reads) {
  for (unsigned i = 1; i <= farthest_distance; i++) {
    gassign *earlier = assignment_in_block(statements, index, index - i);
    if (!earlier || changes_address(gimple_assign_lhs(earlier), selection))
      return NULL_TREE;
    if (goes_through(gimple_assign_lhs(earlier), selection))
      return gimple_assign_lhs(earlier);
    if (involves_union(gimple_assign_lhs(earlier)))
      return NULL_TREE;
    if (after_reads && goes_through(gimple_assign_rhs1(earlier), selection))
      return gimple_assign_rhs1(earlier);
  }
  return NULL_TREE;
}
