#include "gcc/flow/tables.h"

#include "gcc/base/registry.h"

enum { MOST_ENTRIES = 256 };

/* Null unless there is just one. */
static tree variable_element(tree reference) {
  tree element = NULL_TREE;
  for (; TREE_CODE(reference) == COMPONENT_REF || TREE_CODE(reference) == ARRAY_REF;
       reference = TREE_OPERAND(reference, 0)) {
    if (TREE_CODE(reference) != ARRAY_REF || TREE_CODE(TREE_OPERAND(reference, 1)) == INTEGER_CST)
      continue;
    if (element)
      return NULL_TREE;
    element = reference;
  }
  return VAR_P(reference) && TREE_STATIC(reference) && TREE_READONLY(reference) ? element
                                                                                : NULL_TREE;
}

static bool read_entries(tree reference, ada_lookup_table *table) {
  tree element = variable_element(reference);
  tree last = array_ref_up_bound(element);
  if (!last || !tree_fits_uhwi_p(last) || tree_to_uhwi(last) >= MOST_ENTRIES)
    return false;
  for (unsigned i = 0; i <= tree_to_uhwi(last); i++) {
    TREE_OPERAND(element, 1) = size_int(i);
    tree entry = fold_const_aggregate_ref(reference);
    if (!entry || TREE_CODE(entry) != INTEGER_CST)
      return false;
    ADA_PUSH(*table, static_cast<uint64_t>(TREE_INT_CST_LOW(entry)));
  }
  return true;
}

const ada_lookup_table *read_table(tree reference, tree *index) {
  tree type = TREE_TYPE(reference);
  tree element = variable_element(reference);
  if (!element || !INTEGRAL_TYPE_P(type) || TYPE_PRECISION(type) > 64 ||
      TREE_THIS_VOLATILE(reference))
    return nullptr;
  *index = TREE_OPERAND(element, 1);
  /* A constant index would not tell a row from a column. */
  tree pattern = unshare_expr(reference);
  static tree any_index = keep(create_tmp_var_raw(sizetype));
  TREE_OPERAND(variable_element(pattern), 1) = any_index;
  static auto *tables = new hash_map<tree_operand_hash, ada_lookup_table *>;
  if (!tables->get(pattern)) {
    ada_lookup_table *table = ADA_NEW(ada_lookup_table);
    tables->put(keep(pattern), read_entries(unshare_expr(reference), table) ? table : nullptr);
  }
  return *tables->get(pattern);
}
