#include "gcc/bindings/macro_profiles.h"

#include "gcc/bindings/expansion.h"

/* What the uses of one parameter say of its type. An argument of a call settles it. A cast, or a
   sum that is an argument, does so only if every use is one. */
struct evidence {
  tree name;
  tree type;
  bool is_passed, is_contradicted;
  unsigned uses, typed_uses;
};

static bool designates_void(tree type) {
  return POINTER_TYPE_P(type) && VOID_TYPE_P(TREE_TYPE(type));
}

/* The one that converts to the other with no loss, or null. */
static tree stricter(tree a, tree b) {
  if (TYPE_MAIN_VARIANT(a) == TYPE_MAIN_VARIANT(b))
    return a;
  if (INTEGRAL_TYPE_P(a) && INTEGRAL_TYPE_P(b))
    return TYPE_PRECISION(b) > TYPE_PRECISION(a) ? b : a;
  if (!POINTER_TYPE_P(a) || !POINTER_TYPE_P(b) || !is_assignable(a, of_type(b)))
    return NULL_TREE;
  if (designates_void(a) != designates_void(b))
    return designates_void(a) ? b : a;
  return TYPE_READONLY(TREE_TYPE(a)) ? b : a;
}

static void note_type(evidence &parameter, tree type) {
  if (TREE_CODE(type) == UNION_TYPE && TYPE_TRANSPARENT_AGGR(type))
    type = TREE_TYPE(first_field(type));
  parameter.type = parameter.type ? stricter(parameter.type, type) : type;
  parameter.is_contradicted |= !parameter.type;
  parameter.typed_uses++;
}

static bool is_just(token_run run, tree name) {
  run = without_parentheses(run);
  return run.length() == 1 && identifier_of(*run.first) == name;
}

/* As in `lua_settop(L, -(n)-1)`. */
static bool is_offset_of(token_run run, tree name) {
  unsigned uses = 0;
  for (const cpp_token *token = run.first; token < run.end; token++)
    if (identifier_of(*token) == name)
      uses++;
    else if (token->type != CPP_NUMBER && token->type != CPP_PLUS && token->type != CPP_MINUS &&
             token->type != CPP_OPEN_PAREN && token->type != CPP_CLOSE_PAREN)
      return false;
  return uses == 1;
}

/* REST starts at the name of what may be a function. */
static void note_call(file_scope &scope, token_run rest, evidence &parameter) {
  tree *decl = scope.names.get(identifier_of(*rest.first++));
  tree callee = decl && VAR_OR_FUNCTION_DECL_P(*decl) ? TREE_TYPE(*decl) : void_type_node;
  callee = POINTER_TYPE_P(callee) ? TREE_TYPE(callee) : callee;
  if (TREE_CODE(callee) != FUNCTION_TYPE || !rest.starts_with(CPP_OPEN_PAREN) ||
      !closing_bracket(rest))
    return;
  auto_vec<token_run> arguments;
  split({rest.first + 1, closing_bracket(rest)}, CPP_COMMA, arguments);
  tree formal = TYPE_ARG_TYPES(callee);
  for (unsigned i = 0; i < arguments.length() && formal && formal != void_list_node;
       i++, formal = TREE_CHAIN(formal)) {
    bool is_passed = is_just(arguments[i], parameter.name);
    parameter.is_passed |= is_passed;
    if (is_passed || (TREE_CODE(TREE_VALUE(formal)) == INTEGER_TYPE &&
                      is_offset_of(arguments[i], parameter.name)))
      note_type(parameter, TREE_VALUE(formal));
  }
}

/* REST starts at a parenthesis. */
static void note_cast(file_scope &scope, token_run rest, evidence &parameter) {
  tree type = take_cast(scope, rest);
  if (!type || !is_scalar(of_type(type)) || !rest.length())
    return;
  const cpp_token *last = rest.starts_with(CPP_OPEN_PAREN) ? closing_bracket(rest) : rest.first;
  if (!last || !is_just({rest.first, last + 1}, parameter.name))
    return;
  for (cpp_ttype selector : {CPP_DOT, CPP_DEREF, CPP_OPEN_SQUARE, CPP_OPEN_PAREN})
    if (last[1].type == selector)
      return;
  note_type(parameter, type);
}

static tree type_of_parameter(file_scope &scope, token_run body, tree name) {
  evidence parameter = {name, NULL_TREE, false, false, 0, 0};
  for (const cpp_token *token = body.first; token < body.end; token++) {
    bool is_member =
        token > body.first && (token[-1].type == CPP_DOT || token[-1].type == CPP_DEREF);
    parameter.uses += identifier_of(*token) == name;
    if (token->type == CPP_NAME && !is_member)
      note_call(scope, {token, body.end}, parameter);
  }
  for (const cpp_token *token = body.first; !parameter.is_passed && token < body.end; token++)
    if (token->type == CPP_OPEN_PAREN)
      note_cast(scope, {token, body.end}, parameter);
  bool is_settled = parameter.is_passed || parameter.typed_uses == parameter.uses;
  return is_settled && !parameter.is_contradicted ? parameter.type : NULL_TREE;
}

/* Whether it is `do { a; b; } while (0)`, of expressions alone. */
static bool is_statement(file_scope &scope, token_run body) {
  if (!body.length() || keyword_of(*body.first++) != RID_DO || !body.starts_with(CPP_OPEN_BRACE))
    return false;
  const cpp_token *closing = closing_bracket(body);
  if (!closing || keyword_of(closing[1]) != RID_WHILE)
    return false;
  tree condition = evaluate_run(scope, {closing + 2, body.end}).value;
  auto_vec<token_run> statements;
  split({body.first + 1, closing}, CPP_SEMICOLON, statements);
  for (token_run statement : statements)
    if (!evaluate_run(scope, statement).type)
      return false;
  return condition && integer_zerop(condition);
}

static tree type_of_result(file_scope &scope, token_run body, bool is_call) {
  if (is_statement(scope, body))
    return void_type_node;
  operand result = evaluate_run(scope, body);
  /* With no variable in it, an expression that has no value divides by zero, or the like. */
  if (!result.type || !(result.is_dynamic || (result.value && is_call)))
    return NULL_TREE;
  tree type = decayed(result).type;
  return VOID_TYPE_P(type) || COMPLETE_TYPE_P(type) ? build_qualified_type(type, TYPE_UNQUALIFIED)
                                                    : NULL_TREE;
}

tree infer_profile(file_scope &scope, token_run body, unsigned count, bool is_call) {
  auto_vec<tree> types;
  for (unsigned i = 0; i < count; i++) {
    types.safe_push(type_of_parameter(scope, body, placeholder(i)));
    if (!types[i])
      return NULL_TREE;
  }
  for (unsigned i = 0; i < count; i++) {
    tree variable = build_decl(UNKNOWN_LOCATION, VAR_DECL, placeholder(i), types[i]);
    DECL_ARTIFICIAL(variable) = true;
    scope.names.put(placeholder(i), variable);
  }
  tree result = type_of_result(scope, body, is_call);
  for (unsigned i = 0; i < count; i++)
    scope.names.remove(placeholder(i));
  return result ? build_function_type_array(result, static_cast<int>(count), types.address())
                : NULL_TREE;
}
