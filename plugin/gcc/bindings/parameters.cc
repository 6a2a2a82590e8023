#include "gcc/bindings/parameters.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/spelling.h"

struct parameter {
  const char *name;
  unsigned type; /* its TYPE_UID, since the collector may take the tree */
};

static auto_vec<parameter> *pending;

/* The function type that this very declarator wrote, or null. */
static tree function_in(tree decl) {
  tree type = TREE_CODE(decl) == TYPE_DECL && DECL_ORIGINAL_TYPE(decl) ? DECL_ORIGINAL_TYPE(decl)
                                                                       : TREE_TYPE(decl);
  while (!typedef_of(type) && (POINTER_TYPE_P(type) || TREE_CODE(type) == ARRAY_TYPE))
    type = TREE_TYPE(type);
  return !typedef_of(type) && TREE_CODE(type) == FUNCTION_TYPE ? type : NULL_TREE;
}

static void take_names(tree function) {
  unsigned count = type_num_arguments(function);
  if (!count || count > pending->length())
    return;
  unsigned first = pending->length() - count;
  tree names = NULL_TREE;
  tree formal = TYPE_ARG_TYPES(function);
  for (unsigned i = first; i < pending->length(); i++, formal = TREE_CHAIN(formal)) {
    parameter seen = (*pending)[i];
    if (seen.type != TYPE_UID(TYPE_MAIN_VARIANT(TREE_VALUE(formal))))
      return;
    names = tree_cons(NULL_TREE, seen.name ? get_identifier(seen.name) : NULL_TREE, names);
  }
  pending->truncate(first);
  enroll(PARAMETER_NAMES, nreverse(names), TYPE_MAIN_VARIANT(function));
}

void note_parameter_names(tree decl) {
  if (!pending)
    pending = new auto_vec<parameter>;
  if (tree function = TREE_CODE(decl) == FUNCTION_DECL ? NULL_TREE : function_in(decl))
    take_names(function);
  if (TREE_CODE(decl) != PARM_DECL)
    pending->truncate(0);
  else if (!VOID_TYPE_P(TREE_TYPE(decl)))
    pending->safe_push(
        {identifier_text(DECL_NAME(decl)), TYPE_UID(TYPE_MAIN_VARIANT(TREE_TYPE(decl)))});
}

/* An empty name stands for a disagreement. */
static void merge(ada_strings &names, tree seen) {
  for (size_t i = 0; seen; i++, seen = TREE_CHAIN(seen)) {
    const char *name = identifier_text(TREE_VALUE(seen));
    if (i == names.count)
      ADA_PUSH(names, nullptr);
    if (name && !ada_same_string(names.items[i], name))
      names.items[i] = names.items[i] ? "" : name;
  }
}

ada_strings parameter_names(const ada_type *function) {
  static hash_map<tree, ada_strings> *by_type;
  if (!by_type) {
    by_type = new hash_map<tree, ada_strings>;
    for (tree item = enrolled(PARAMETER_NAMES); item; item = TREE_CHAIN(item))
      merge(by_type->get_or_insert(TREE_PURPOSE(item)), TREE_VALUE(item));
  }
  ada_strings *names = by_type->get(as_tree(function->handle));
  return names ? *names : ada_strings{};
}
