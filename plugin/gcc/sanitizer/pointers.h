/* Finds the pointers of a function through which nothing can be written. */
#ifndef ADA_GCC_SANITIZER_POINTERS_H
#define ADA_GCC_SANITIZER_POINTERS_H

#include "gcc/base/trees.h"

class pointer_uses {
public:
  explicit pointer_uses(function *body);

  /* Whether something may be written through POINTER, or a copy of it. */
  bool may_write(tree pointer) {
    return !is_gimple_reg(pointer) || !POINTER_TYPE_P(TREE_TYPE(pointer)) ||
           m_writing.contains(pointer);
  }

private:
  void add_writer(tree operand);
  void add_copy(tree to, tree from);
  void add_statement(gimple *statement);

  hash_set<tree> m_writing;
  auto_vec<tree> m_pending;
  hash_map<tree, tree> m_sources; /* a TREE_LIST of the pointers that each is a copy of */
};

#endif
