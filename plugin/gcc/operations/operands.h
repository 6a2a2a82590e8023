/* Evaluates each operand once, into a reference that can be repeated and keeps its nominal
   subtype. Operands arrive unfolded, so what is inferable does not depend on optimization. */
#ifndef ADA_GCC_OPERATIONS_OPERANDS_H
#define ADA_GCC_OPERATIONS_OPERANDS_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/model/name.h"
}

class operand_list {
public:
  explicit operand_list(location_t location) : m_location(location) {}

  /* A reference to EXPRESSION's object that has no side effects. Keeping its constraint freezes
     its type. */
  tree pin(tree expression, bool keeps_constraint = true);
  tree temporary(tree type, tree value);
  void append(tree statement);

  /* EXPRESSION as an operand whose address can be taken. */
  const ada_name *object(tree expression, bool is_read = true);

  /* Copies the last such operand back, if it was a copy. */
  tree write_back() const {
    return m_write_back;
  }
  tree statements();

private:
  tree pin_indirect(tree reference, bool keeps_constraint);
  tree pin_address(tree reference, tree original);

  location_t m_location;
  tree m_statements = NULL_TREE;
  tree m_write_back = NULL_TREE;
};

bool has_address(tree reference);
bool is_modifiable(tree operand);

/* The value of the temporary RESULT after STATEMENTS. It keeps RESULT's nominal subtype. */
tree mark_result(tree statements, tree result);

#endif
