#include "gcc/operations/constraints.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/generate.h"
#include "gcc/declarations/decoding.h"

extern "C" {
#include "core/operations/operation.h"
}

static void add_evaluation(tree *list, const ada_discriminant *discriminant, tree variable,
                           location_t location) {
  tree type = TREE_TYPE(variable);
  tree value = c_fully_fold(DECL_INITIAL(variable), false, nullptr);
  DECL_INITIAL(variable) = NULL_TREE;
  DECL_CONTEXT(variable) = current_function_decl;
  tree target = build4(TARGET_EXPR, type, variable, unshare_expr(value), NULL_TREE, NULL_TREE);
  TREE_SIDE_EFFECTS(target) = 1;
  SET_EXPR_LOCATION(target, location);
  append_to_statement_list_force(target, list);
  if (!discriminant)
    return;
  ada_site site = {};
  site.location = location;
  tree plain = lang_hooks.types.type_for_mode(TYPE_MODE(type), TYPE_UNSIGNED(type));
  ada_do_constrain(&site, discriminant, {read_type(plain), variable, nullptr});
  append_to_statement_list_force(generate_site(&site.code, location), list);
}

static void add_evaluations(tree *list, tree decl) {
  const ada_annotation *constraint =
      has_annotations(decl) ? ada_find_annotation(annotations_of(decl), ADA_A_CONSTRAINT) : nullptr;
  for (size_t i = 0; constraint && !constraint->is_malformed && i < constraint->arguments.count;
       i++) {
    tree variable = as_tree(constraint->arguments.items[i].expression);
    if (!variable || !VAR_P(variable) || !DECL_INITIAL(variable))
      continue;
    /* A pointer may designate a type that is not complete yet. */
    const ada_subtype *subtype = POINTER_TYPE_P(TREE_TYPE(decl)) ? read_designated_subtype(decl)
                                                                 : read_declared_subtype(decl);
    bool is_known = subtype && !ada_is_erroneous(subtype) && subtype->constraint;
    add_evaluation(list, is_known ? ada_innermost(subtype->type)->discriminants.items[i] : nullptr,
                   variable, constraint->location);
  }
}

void elaborate_constraint(tree variable) {
  tree list = NULL_TREE;
  if (!enrolled(EXPRESSIONS) || is_global_var(variable) || !building_stmt_list_p())
    return;
  add_evaluations(&list, variable);
  if (!list)
    return;
  /* The last statement is the declaration, with its initializer. */
  tree_stmt_iterator last = tsi_last(cur_stmt_list);
  tsi_link_before(&last, list, TSI_SAME_STMT);
}

void elaborate_parameter_constraints(tree function) {
  if (!enrolled(EXPRESSIONS) || !DECL_SAVED_TREE(function))
    return;
  tree list = NULL_TREE;
  tree outer = current_function_decl;
  current_function_decl = function;
  for (tree parameter = DECL_ARGUMENTS(function); parameter; parameter = DECL_CHAIN(parameter))
    add_evaluations(&list, parameter);
  current_function_decl = outer;
  tree *body = &DECL_SAVED_TREE(function);
  body = TREE_CODE(*body) == BIND_EXPR ? &BIND_EXPR_BODY(*body) : body;
  if (list) {
    append_to_statement_list_force(*body, &list);
    *body = list;
  }
}
