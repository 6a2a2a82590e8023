#include "gcc/declarations/purity.h"

enum { MOST_CALL_DEPTH = 32 };

struct purity_walk {
  tree function; /* whose body is walked; null for the expression itself */
  hash_set<tree> &callees;
  unsigned depth;
};

static tree find_effect(tree *node, int *enter, void *data);

static bool is_local(tree target, tree function) {
  tree base = get_base_address(target);
  return base && function && DECL_P(base) && auto_var_in_fn_p(base, function);
}

/* A call that never returns is a failed assertion. */
static bool is_harmless(tree call, const purity_walk &walk) {
  tree callee = get_callee_fndecl(call);
  if (!CALL_EXPR_FN(call))
    return walk.function != NULL_TREE; /* a sanitizer's own */
  if (callee && fndecl_built_in_p(callee, BUILT_IN_TRAP))
    return true; /* as in each read of a hardbool */
  if (call_expr_flags(call) & (ECF_CONST | ECF_PURE | (walk.function ? ECF_NORETURN : 0)))
    return true;
  if (!callee || !DECL_SAVED_TREE(callee) || decl_function_context(callee) ||
      walk.depth == MOST_CALL_DEPTH)
    return walk.function && callee && fndecl_built_in_p(callee, BUILT_IN_NORMAL) &&
           DECL_FUNCTION_CODE(callee) > BEGIN_SANITIZER_BUILTINS &&
           DECL_FUNCTION_CODE(callee) < END_SANITIZER_BUILTINS;
  purity_walk inner = {callee, walk.callees, walk.depth + 1};
  return walk.callees.add(callee) ||
         !walk_tree_without_duplicates(&DECL_SAVED_TREE(callee), find_effect, &inner);
}

static tree find_effect(tree *node, int *enter, void *data) {
  const purity_walk &walk = *static_cast<purity_walk *>(data);
  *enter = !TYPE_P(*node);
  switch (TREE_CODE(*node)) {
  case MODIFY_EXPR:
  case PREINCREMENT_EXPR:
  case PREDECREMENT_EXPR:
  case POSTINCREMENT_EXPR:
  case POSTDECREMENT_EXPR:
    return is_local(TREE_OPERAND(*node, 0), walk.function) ? NULL_TREE : *node;
  case CALL_EXPR: return is_harmless(*node, walk) ? NULL_TREE : *node;
  case ASM_EXPR:
  case VA_ARG_EXPR: return *node;
  /* What these declare belongs to one function, so they cannot be copied to another. */
  case BIND_EXPR:
  case STATEMENT_LIST:
  case TARGET_EXPR:
  case COMPOUND_LITERAL_EXPR: return walk.function ? NULL_TREE : *node;
  default: return NULL_TREE;
  }
}

bool may_have_side_effects(tree expression) {
  hash_set<tree> callees;
  purity_walk walk = {NULL_TREE, callees, 0};
  return walk_tree_without_duplicates(&expression, find_effect, &walk) != NULL_TREE;
}
