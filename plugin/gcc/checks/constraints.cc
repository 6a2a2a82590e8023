#include "gcc/checks/constraints.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/names.h"
#include "gcc/gimple/insertion.h"

extern "C" {
#include "core/base/options.h"
#include "core/base/suppressions.h"
#include "core/operations/check.h"
}

static bool is_own(ada_handle value) {
  tree variable = as_tree(value);
  return !DECL_P(variable) ||
         (DECL_CONTEXT(variable) == current_function_decl && !DECL_HAS_VALUE_EXPR_P(variable));
}

/* In a recursive call, a parameter's constraint is the callee's and not this function's. */
static bool is_constant(ada_handle value) {
  return CONSTANT_CLASS_P(as_tree(value));
}

static location_t place_of(gimple *statement) {
  return users_location(LOCATION_LOCUS(gimple_location(statement)));
}

static void insert_checks(gimple *statement, ada_exprs checks) {
  ADA_EACH (i, checks)
    if (!ada_is_line_suppressed(place_of(statement)))
      insert_before(statement, checks.items[i]);
}

static bool is_object(tree value) {
  return is_annotated_record(TREE_TYPE(value)) && TREE_CODE(value) != CONSTRUCTOR;
}

/* The compiler's temporaries take their types from anywhere, so only a result's counts. */
static bool is_users(tree target, tree result) {
  tree base = get_base_address(target);
  return base && !is_unchecked(target) &&
         (!DECL_P(base) || !DECL_ARTIFICIAL(base) || base == result);
}

static void check_assignment(gassign *assignment) {
  tree target = gimple_assign_lhs(assignment);
  tree value = gimple_assign_rhs1(assignment);
  ada_exprs checks = {};
  if (is_object(value)) {
    checks =
        ada_plan_subtype_checks(read_name(target), read_name(value), is_own, place_of(assignment));
  } else if (INTEGRAL_TYPE_P(TREE_TYPE(value)) && is_gimple_val(value)) {
    if (ada_expr *check =
            ada_plan_discriminant_check(read_name(target), value, is_own, place_of(assignment)))
      ADA_PUSH(checks, check);
  }
  insert_checks(assignment, checks);
}

static void check_arguments(gcall *call) {
  tree callee = gimple_call_fndecl(call);
  tree parameter = callee ? DECL_ARGUMENTS(callee) : NULL_TREE;
  tree types = gimple_call_fntype(call) ? TYPE_ARG_TYPES(gimple_call_fntype(call)) : NULL_TREE;
  for (unsigned i = 0; types && i < gimple_call_num_args(call); i++, types = TREE_CHAIN(types)) {
    tree argument = gimple_call_arg(call, i);
    if (is_object(argument) && is_annotated_record(TREE_VALUE(types))) {
      const ada_name *formal =
          parameter ? read_name(parameter)
                    : ada_new_name(ADA_NAME_OBJECT, read_subtype(TREE_VALUE(types)), nullptr);
      insert_checks(
          call, ada_plan_subtype_checks(formal, read_name(argument), is_constant, place_of(call)));
    }
    parameter = parameter ? DECL_CHAIN(parameter) : NULL_TREE;
  }
}

/* The result waits in a temporary, so that a failure leaves the target as it was (5.2). */
static gassign *check_result(gcall *call) {
  tree target = gimple_call_lhs(call);
  const ada_name *name = read_name(target);
  if (!ada_nominal_constraint(name) || !tree_fits_uhwi_p(TYPE_SIZE(TREE_TYPE(target))) ||
      gimple_call_noreturn_p(call))
    return nullptr;
  tree waiting = create_tmp_var(TYPE_MAIN_VARIANT(TREE_TYPE(target)));
  const ada_name *value =
      ada_new_name(ADA_NAME_OBJECT, read_subtype(gimple_call_return_type(call)), waiting);
  ada_exprs checks = ada_plan_subtype_checks(name, value, is_own, place_of(call));
  if (!checks.count)
    return nullptr;
  gassign *assignment = gimple_build_assign(target, waiting);
  gimple_call_set_lhs(call, waiting);
  insert_after(call, assignment);
  insert_checks(assignment, checks);
  return assignment;
}

void check_constraints(function *body, auto_vec<gimple *> &statements) {
  if (!ada_options.check || !enrolled(ANNOTATED_TYPES) || is_suppressed(body->decl))
    return;
  report_scope reports;
  tree result = NULL_TREE;
  for (gimple *statement : statements)
    if (greturn *exit = dyn_cast<greturn *>(statement))
      result = gimple_return_retval(exit) ? gimple_return_retval(exit) : result;
  for (unsigned i = 0, count = statements.length(); i < count; i++) {
    gcall *call = dyn_cast<gcall *>(statements[i]);
    tree target = gimple_get_lhs(statements[i]);
    if (call)
      check_arguments(call);
    if (!target || is_gimple_reg(target) || !mentions_annotated_record(target) ||
        !is_users(target, result))
      continue;
    if (gimple_assign_single_p(statements[i]))
      check_assignment(as_a<gassign *>(statements[i]));
    else if (gassign *assignment = call && is_object(target) ? check_result(call) : nullptr)
      statements.safe_push(assignment);
  }
}
