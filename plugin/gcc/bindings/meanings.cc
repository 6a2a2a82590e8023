#include "gcc/bindings/meanings.h"

#include "gcc/bindings/expansion.h"
#include "gcc/bindings/tokens.h"

extern "C" {
#include "core/base/options.h"
}

static bool is_declared(file_scope &scope, tree name) {
  return scope.names.get(name) || scope.enumerators.get(name);
}

/* Whether BODY is FUNCTION and the macro's parameters, whatever the parentheses. */
static bool only_forwards(token_run body, tree function, unsigned count) {
  unsigned seen = 0;
  for (const cpp_token *token = body.first; token < body.end; token++)
    if (token->type != CPP_OPEN_PAREN && token->type != CPP_CLOSE_PAREN &&
        token->type != CPP_COMMA) {
      if (identifier_of(*token) != (seen ? placeholder(seen - 1) : function))
        return false;
      seen++;
    }
  return seen == count + 1;
}

/* zlib's `deflateInit_` has more parameters than the macro `deflateInit`, so no call is mistaken.
   It keeps the name that it was released with, unless the macro is bound. */
static bool is_another_call(file_scope &scope, const cpp_macro *macro, token_run body, tree other) {
  tree *decl = scope.names.get(other);
  if (ada_options.spec_wrappers_file)
    return true;
  return decl && TREE_CODE(*decl) == FUNCTION_DECL &&
         type_num_arguments(TREE_TYPE(*decl)) == macro->paramc &&
         !only_forwards(body, other, macro->paramc);
}

static bool are_same_values(file_scope &scope, token_run first, token_run second) {
  first = without_parentheses(first);
  second = without_parentheses(second);
  if (first.length() == 1 && second.length() == 1 && identifier_of(*first.first) &&
      identifier_of(*first.first) == identifier_of(*second.first))
    return true;
  tree a = evaluate_run(scope, first).value;
  tree b = evaluate_run(scope, second).value;
  if (!a || !b || TREE_CODE(a) != TREE_CODE(b))
    return false;
  return TREE_CODE(a) == INTEGER_CST ? tree_int_cst_equal(a, b) : operand_equal_p(a, b, 0);
}

static tree canonical(tree type) {
  return TYPE_MAIN_VARIANT(TYPE_CANONICAL(type) ? TYPE_CANONICAL(type) : type);
}

bool has_another_meaning(file_scope &scope, const char *name, const char *other) {
  tree first = maybe_get_identifier(name);
  tree second = get_identifier(other);
  const cpp_macro *macro = first ? macro_named(first) : nullptr;
  if (macro ? !macro->count : !first || !is_declared(scope, first))
    return false;
  expander macros;
  auto_vec<cpp_token> a;
  auto_vec<cpp_token> b;
  if (!macros.expand(first, a) || !macros.expand(second, b))
    return true;
  tree first_type = evaluate_type(scope, a.address());
  tree second_type = evaluate_type(scope, b.address());
  if (first_type || second_type)
    return first_type && second_type && canonical(first_type) != canonical(second_type);
  if (macro && macro->fun_like)
    return is_declared(scope, first) || is_another_call(scope, macro, run_of(a), second);
  return !are_same_values(scope, run_of(a), run_of(b));
}
