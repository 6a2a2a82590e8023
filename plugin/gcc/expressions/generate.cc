#include "gcc/expressions/generate.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/discriminants.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/references.h"
#include "gcc/expressions/statics.h"

static tree type_of(ada_mode mode) {
  switch (mode.kind) {
  case ADA_MODE_VOID: return void_type_node;
  case ADA_MODE_BOOL: return boolean_type_node;
  case ADA_MODE_POINTER: return ptr_type_node;
  case ADA_MODE_FLOAT: return as_tree(mode.float_type);
  default: return build_nonstandard_integer_type(8 * mode.bytes, mode.kind == ADA_MODE_UNSIGNED);
  }
}

/* Like a char access, it may alias anything and needs no alignment. */
static tree generate_load(const ada_expr *load) {
  tree any = load->is_private ? private_pointer_type()
                              : build_pointer_type_for_mode(char_type_node, ptr_mode, true);
  tree type = build_aligned_type(type_of(load->mode),
                                 BITS_PER_UNIT * (load->is_private ? load->mode.bytes : 1));
  tree reference =
      build2(MEM_REF, type, generate_expression(load->left), build_int_cst(any, load->offset));
  TREE_THIS_VOLATILE(reference) = load->is_volatile;
  TREE_SIDE_EFFECTS(reference) |= load->is_volatile;
  silence_warnings(reference);
  return reference;
}

/* Plans load and store in the machine's order. GCC would forward such an access to one of the
   program's in the reverse order without a swap, so it must not see that both use one POINTER.
   Nor must the analyzer, which takes a load of bits that are then masked for a use of them. */
static tree hide_if_needed(tree pointer) {
  tree type = TREE_TYPE(pointer);
  tree object = POINTER_TYPE_P(type) ? TREE_TYPE(type) : void_type_node;
  if (!AGGREGATE_TYPE_P(object) || !(flag_analyzer || TYPE_REVERSE_STORAGE_ORDER(object) ||
                                     read_type(object)->traits & ADA_HAS_REVERSED_SCALAR))
    return pointer;
  tree slot = create_tmp_var_raw(type);
  auto operand = [](const char *constraint, tree value) {
    return build_tree_list(
        build_tree_list(NULL_TREE,
                        build_string(static_cast<unsigned>(strlen(constraint) + 1), constraint)),
        value);
  };
  tree copy = build5(ASM_EXPR, void_type_node, build_string(1, ""), operand("=r", slot),
                     operand("0", pointer), NULL_TREE, NULL_TREE);
  tree hidden = build4(TARGET_EXPR, type, slot, copy, NULL_TREE, NULL_TREE);
  TREE_SIDE_EFFECTS(hidden) = 1;
  return hidden;
}

static tree builtin_named(const char *name) {
  static const struct {
    const char *name;
    built_in_function code;
  } builtins[] = {{"memcpy", BUILT_IN_MEMCPY},
                  {"memset", BUILT_IN_MEMSET},
                  {"memcmp", BUILT_IN_MEMCMP},
                  {"malloc", BUILT_IN_MALLOC},
                  {"free", BUILT_IN_FREE},
                  {"alloca", BUILT_IN_ALLOCA},
                  {"abort", BUILT_IN_ABORT},
                  {"trap", BUILT_IN_TRAP},
                  {"fprintf", BUILT_IN_FPRINTF},
                  {"snprintf", BUILT_IN_SNPRINTF},
                  {"atomic_load", BUILT_IN_ATOMIC_LOAD},
                  {"atomic_load_1", BUILT_IN_ATOMIC_LOAD_1},
                  {"atomic_load_2", BUILT_IN_ATOMIC_LOAD_2},
                  {"atomic_load_4", BUILT_IN_ATOMIC_LOAD_4},
                  {"atomic_load_8", BUILT_IN_ATOMIC_LOAD_8},
                  {"atomic_store", BUILT_IN_ATOMIC_STORE},
                  {"atomic_store_1", BUILT_IN_ATOMIC_STORE_1},
                  {"atomic_store_2", BUILT_IN_ATOMIC_STORE_2},
                  {"atomic_store_4", BUILT_IN_ATOMIC_STORE_4},
                  {"atomic_store_8", BUILT_IN_ATOMIC_STORE_8}};
  for (const auto &builtin : builtins)
    if (strcmp(builtin.name, name) == 0)
      return builtin_decl_explicit(builtin.code);
  gcc_unreachable();
}

static tree external_symbol(const ada_expr *symbol) {
  tree decl = find_support(symbol->string);
  if (decl)
    return decl;
  if (symbol->op == ADA_OP_FUNCTION || symbol->op == ADA_OP_WEAK_FUNCTION) {
    decl = build_fn_decl(
        symbol->string,
        build_function_type(symbol->op == ADA_OP_FUNCTION ? integer_type_node : void_type_node,
                            NULL_TREE));
    TREE_NOTHROW(decl) = 0;
  } else {
    decl = build_decl(UNKNOWN_LOCATION, VAR_DECL, get_identifier(symbol->string), ptr_type_node);
    DECL_EXTERNAL(decl) = TREE_PUBLIC(decl) = DECL_ARTIFICIAL(decl) = 1;
  }
  DECL_WEAK(decl) = symbol->op == ADA_OP_WEAK_FUNCTION || symbol->op == ADA_OP_WEAK_GLOBAL;
  if (DECL_WEAK(decl))
    DECL_ATTRIBUTES(decl) = build_tree_list(get_identifier("weak"), NULL_TREE);
  DECL_VISIBILITY_SPECIFIED(decl) = 1;
  enroll(SUPPORT, decl);
  return decl;
}

/* The declaration whose address EXPRESSION is, or null. */
static tree declaration_of(const ada_expr *expression) {
  switch (expression->op) {
  case ADA_OP_ROUTINE: return generate_routine(expression->routine);
  case ADA_OP_BUILTIN: return builtin_named(expression->string);
  case ADA_OP_DATA: return generate_data(expression->data);
  case ADA_OP_SUPPORT: return find_support(expression->string);
  case ADA_OP_FUNCTION:
  case ADA_OP_WEAK_FUNCTION:
  case ADA_OP_GLOBAL:
  case ADA_OP_WEAK_GLOBAL: return external_symbol(expression);
  case ADA_OP_ADDRESS:
  case ADA_OP_BUFFER: return as_tree(expression->handle);
  default: return NULL_TREE;
  }
}

static tree generate_call(const ada_expr *call) {
  auto_vec<tree> arguments;
  auto_vec<tree> types;
  ADA_EACH (i, call->arguments) {
    arguments.safe_push(generate_expression(call->arguments.items[i]));
    types.safe_push(type_of(call->arguments.items[i]->mode));
  }
  tree function = declaration_of(call->left);
  tree type = function && prototype_p(TREE_TYPE(function))
                  ? TREE_TYPE(function)
                  : build_function_type_array(type_of(call->mode), static_cast<int>(types.length()),
                                              types.address());
  tree parameter = TYPE_ARG_TYPES(type);
  for (unsigned i = 0; parameter && i < arguments.length();
       i++, parameter = TREE_CHAIN(parameter)) {
    arguments[i] = fold_convert(TREE_VALUE(parameter), arguments[i]);
    if (call->left->op == ADA_OP_ADDRESS)
      arguments[i] = hide_if_needed(arguments[i]);
  }
  tree pointer = function ? build_fold_addr_expr(function) : generate_expression(call->left);
  if (function)
    TREE_USED(function) = 1;
  tree result = build_call_array_loc(UNKNOWN_LOCATION, TREE_TYPE(type),
                                     fold_convert(build_pointer_type(type), pointer),
                                     static_cast<int>(arguments.length()), arguments.address());
  silence_warnings(result);
  return call->mode.kind == ADA_MODE_VOID ? result : fold_convert(type_of(call->mode), result);
}

static tree call_builtin(built_in_function code, tree type, tree operand, tree second = NULL_TREE) {
  tree function = builtin_decl_explicit(code);
  operand = fold_convert(TREE_VALUE(TYPE_ARG_TYPES(TREE_TYPE(function))), operand);
  tree call = build_call_expr(function, second ? 2 : 1, operand, second);
  return TREE_CODE(type) == BOOLEAN_TYPE
             ? fold_build2(NE_EXPR, type, call, build_zero_cst(TREE_TYPE(call)))
             : fold_convert(type, call);
}

static tree_code code_of(ada_operator op) {
  static const tree_code codes[] = {PLUS_EXPR,        MINUS_EXPR,     MULT_EXPR,   BIT_AND_EXPR,
                                    BIT_IOR_EXPR,     BIT_XOR_EXPR,   LSHIFT_EXPR, RSHIFT_EXPR,
                                    EQ_EXPR,          NE_EXPR,        LT_EXPR,     LE_EXPR,
                                    TRUTH_ANDIF_EXPR, TRUTH_ORIF_EXPR};
  return codes[op - ADA_OP_ADD];
}

static tree generate_operation(const ada_expr *expression, tree type) {
  tree left = generate_expression(expression->left);
  switch (expression->op) {
  case ADA_OP_CAST: return fold_convert(type, left);
  case ADA_OP_NOT: return fold_build1(TRUTH_NOT_EXPR, type, left);
  case ADA_OP_UNLIKELY:
    return call_builtin(BUILT_IN_EXPECT, type, left, build_zero_cst(long_integer_type_node));
  case ADA_OP_SWAP:
    return call_builtin(expression->mode.bytes == 2   ? BUILT_IN_BSWAP16
                        : expression->mode.bytes == 4 ? BUILT_IN_BSWAP32
                        : expression->mode.bytes == 8 ? BUILT_IN_BSWAP64
                                                      : BUILT_IN_BSWAP128,
                        type, left);
  case ADA_OP_ADVANCE: return fold_build_pointer_plus(left, generate_expression(expression->right));
  default: break;
  }
  tree right = generate_expression(expression->right);
  /* Folding would merge tests of stored discriminants, and hide them from the flow pass. */
  if (expression->mode.kind == ADA_MODE_BOOL)
    return build2(code_of(expression->op), type, left, right);
  return fold_build2(code_of(expression->op), type, left, right);
}

static tree generate_stored(const ada_expr *stored) {
  tree object = as_tree(stored->handle);
  const ada_discriminant *discriminant = stored->discriminant;
  bool is_lowered = cfun && cfun->cfg;
  if (is_lowered && !is_straight(discriminant))
    return generate_expression(
        ada_call_computation(ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), object),
                             read_type(TREE_TYPE(object)), discriminant));
  tree value = select_discriminant(object, discriminant);
  if (!is_lowered && discriminant->computation)
    leave_unchecked(&value);
  return value;
}

/* Like a load, it may alias anything and needs no alignment. */
static tree generate_computed(const ada_expr *computed) {
  tree any = build_pointer_type_for_mode(char_type_node, ptr_mode, true);
  tree object = build2(MEM_REF, build_aligned_type(as_tree(computed->handle), BITS_PER_UNIT),
                       generate_expression(computed->left), build_int_cst(any, 0));
  return select_discriminant(object, computed->discriminant);
}

tree generate_expression(const ada_expr *expression) {
  tree type = type_of(expression->mode);
  switch (expression->op) {
  case ADA_OP_CONSTANT: return integer_of(type, expression->value);
  case ADA_OP_STRING:
    return fold_convert(type,
                        build_string_literal(static_cast<unsigned>(strlen(expression->string) + 1),
                                             expression->string));
  case ADA_OP_VARIABLE: return as_tree(expression->handle);
  case ADA_OP_HOST: return fold_convert(type, as_tree(expression->handle));
  case ADA_OP_STORED: return fold_convert(type, generate_stored(expression));
  case ADA_OP_COMPUTED: return fold_convert(type, generate_computed(expression));
  case ADA_OP_ADDRESS:
    return fold_convert(type, hide_if_needed(address_of(as_tree(expression->handle))));
  case ADA_OP_LOAD: return generate_load(expression);
  case ADA_OP_CALL: return generate_call(expression);
  default:
    if (tree decl = declaration_of(expression))
      return fold_convert(type, address_of(decl));
    return generate_operation(expression, type);
  }
}

/* Turns the statements of one function, or of one operation's place, into trees. */
class block_generator {
public:
  block_generator(tree function, location_t location)
      : m_function(function), m_location(location) {}

  tree generate(ada_routine *routine) {
    tree variables = NULL_TREE;
    ADA_EACH (i, routine->locals) {
      tree variable = declare(routine->locals.items[i]);
      DECL_CHAIN(variable) = variables;
      variables = variable;
    }
    tree bind = build3(BIND_EXPR, void_type_node, variables, generate(routine->body), NULL_TREE);
    TREE_SIDE_EFFECTS(bind) = 1;
    return bind;
  }

private:
  tree declare(ada_expr *local) const {
    bool is_buffer = local->op == ADA_OP_BUFFER;
    tree variable = create_tmp_var_raw(
        is_buffer ? build_array_type_nelts(unsigned_char_type_node, local->offset)
                  : type_of(local->mode));
    if (is_buffer) {
      SET_DECL_ALIGN(variable, local->alignment * BITS_PER_UNIT);
      DECL_USER_ALIGN(variable) = 1;
    }
    DECL_CONTEXT(variable) = m_function;
    silence_warnings(variable);
    local->handle = variable;
    return variable;
  }

  tree label() const {
    tree decl = create_artificial_label(m_location);
    DECL_CONTEXT(decl) = m_function;
    return decl;
  }

  void append(tree *list, tree statement) const {
    protected_set_expr_location(statement, m_location);
    append_to_statement_list_force(statement, list);
  }

  tree generate(const ada_block &block) {
    tree list = alloc_stmt_list();
    ADA_EACH (i, block)
      generate(&list, *block.items[i]);
    return list;
  }

  void generate_switch(tree *list, const ada_statement &statement) {
    tree value = generate_expression(statement.value);
    tree type = TREE_TYPE(value);
    tree end = label();
    tree body = alloc_stmt_list();
    ADA_EACH (i, statement.cases) {
      const ada_case &alternative = statement.cases.items[i];
      ADA_EACH (j, alternative.choices) {
        tree low = integer_of(type, alternative.choices.items[j].low);
        tree high = integer_of(type, alternative.choices.items[j].high);
        append(&body, build_case_label(low, low == high ? NULL_TREE : high, label()));
      }
      append(&body, generate(*alternative.body));
      append(&body, build1(GOTO_EXPR, void_type_node, end));
    }
    append(&body, build_case_label(NULL_TREE, NULL_TREE, label()));
    append(&body, generate(statement.body));
    append(list, build2(SWITCH_EXPR, type, value, body));
    append(list, build1(LABEL_EXPR, void_type_node, end));
  }

  void generate(tree *list, const ada_statement &statement) {
    if (statement.kind == ADA_DO_SWITCH)
      return generate_switch(list, statement);
    if (statement.kind == ADA_DO_BLOCK)
      return append(list, generate(statement.body));
    if (!statement.value)
      return append(list, build1(RETURN_EXPR, void_type_node, NULL_TREE));
    tree value = generate_expression(statement.value);
    if (statement.kind == ADA_DO_CALL)
      return append(list, tree_strip_nop_conversions(value));
    if (statement.kind == ADA_DO_IF)
      return append(list, build3(COND_EXPR, void_type_node, value, generate(statement.body),
                                 build_empty_stmt(m_location)));
    if (statement.kind == ADA_DO_WHILE) {
      tree body = alloc_stmt_list();
      append(&body, build1(EXIT_EXPR, void_type_node, invert_truthvalue(value)));
      append(&body, generate(statement.body));
      return append(list, build1(LOOP_EXPR, void_type_node, body));
    }
    tree target =
        statement.target ? generate_expression(statement.target) : DECL_RESULT(m_function);
    tree assignment = build2(MODIFY_EXPR, TREE_TYPE(target), target, value);
    silence_warnings(assignment);
    append(list, statement.target ? assignment : build1(RETURN_EXPR, void_type_node, assignment));
  }

  tree m_function;
  location_t m_location;
};

tree generate_site(ada_routine *code, location_t location) {
  return block_generator(current_function_decl, location).generate(code);
}

static tree unique_name(const char *name) {
  static unsigned count;
  const char *candidate;
  /* A precompiled header may have used a number already. */
  do
    candidate = ada_format("ada.%s.%u", name, count++);
  while (maybe_get_identifier(candidate));
  return get_identifier(candidate);
}

/* The unit's options otherwise. The attribute `optimize` would reset some, before GCC 12, and
 * `cold` takes a fifth more instructions to compile. */
static tree without_costly_passes() {
  static tree node;
  if (node)
    return node;
  node = keep(copy_node(optimization_default_node));
  cl_optimization &options = *TREE_OPTIMIZATION(node);
  for (signed char *pass :
       {&options.x_flag_expensive_optimizations, &options.x_flag_gcse,
        &options.x_flag_rerun_cse_after_loop, &options.x_flag_tree_pre,
        &options.x_flag_code_hoisting, &options.x_flag_tree_vrp, &options.x_flag_tree_dom,
        &options.x_flag_tree_pta, &options.x_flag_thread_jumps, &options.x_flag_tree_slp_vectorize,
        &options.x_flag_tree_loop_vectorize, &options.x_flag_tree_loop_optimize,
        &options.x_flag_tree_bit_ccp, &options.x_flag_dse, &options.x_flag_tree_dse,
        &options.x_flag_schedule_insns_after_reload})
    *pass = 0;
  return node;
}

static tree declare_routine(ada_routine *routine) {
  auto_vec<tree> types;
  ADA_EACH (i, routine->parameters)
    types.safe_push(type_of(routine->parameters.items[i]->mode));
  tree result = type_of(routine->result);
  location_t location = routine->location ? routine->location : BUILTINS_LOCATION;
  tree function = build_decl(
      location, FUNCTION_DECL, unique_name(routine->name),
      build_function_type_array(result, static_cast<int>(types.length()), types.address()));
  SET_DECL_ASSEMBLER_NAME(function, DECL_NAME(function));
  TREE_STATIC(function) = TREE_USED(function) = 1;
  DECL_ARTIFICIAL(function) = DECL_IGNORED_P(function) = 1;
  DECL_NO_INSTRUMENT_FUNCTION_ENTRY_EXIT(function) = 1;
  DECL_NO_INLINE_WARNING_P(function) = 1;
  DECL_PURE_P(function) =
      routine->flags & ADA_ROUTINE_PURE && !(routine->flags & ADA_ROUTINE_SHARES);
  TREE_THIS_VOLATILE(function) = (routine->flags & ADA_ROUTINE_NO_RETURN) != 0;
  DECL_DISREGARD_INLINE_LIMITS(function) = (routine->flags & ADA_ROUTINE_INLINE) != 0;
  if (routine->flags & ADA_ROUTINE_COLD)
    DECL_ATTRIBUTES(function) = build_tree_list(get_identifier("cold"), NULL_TREE);
  DECL_UNINLINABLE(function) = (routine->flags & (ADA_ROUTINE_COLD | ADA_ROUTINE_OUT_OF_LINE)) != 0;
  DECL_DECLARED_INLINE_P(function) = !DECL_UNINLINABLE(function);
  if (routine->flags & ADA_ROUTINE_FILLS)
    mark_as_filling(function);
  if (routine->flags & ADA_ROUTINE_PLAIN)
    DECL_FUNCTION_SPECIFIC_OPTIMIZATION(function) = without_costly_passes();
  set_linkage(function, routine);
  DECL_RESULT(function) = build_decl(location, RESULT_DECL, NULL_TREE, result);
  DECL_CONTEXT(DECL_RESULT(function)) = function;
  DECL_ARTIFICIAL(DECL_RESULT(function)) = DECL_IGNORED_P(DECL_RESULT(function)) = 1;
  for (size_t i = routine->parameters.count; i-- > 0;) {
    tree parameter = build_decl(location, PARM_DECL, NULL_TREE, types[i]);
    DECL_ARG_TYPE(parameter) = types[i];
    DECL_CONTEXT(parameter) = function;
    DECL_ARTIFICIAL(parameter) = TREE_USED(parameter) = 1;
    DECL_CHAIN(parameter) = DECL_ARGUMENTS(function);
    DECL_ARGUMENTS(function) = parameter;
    routine->parameters.items[i]->handle = parameter;
  }
  return function;
}

/* GCC frees the body of a function that nothing calls, but not before the last operation or check
   has been generated. */
tree generate_routine(ada_routine *routine) {
  if (routine->handle)
    return as_tree(routine->handle);
  tree function = keep(declare_routine(routine));
  routine->handle = function;
  tree body = block_generator(function, UNKNOWN_LOCATION).generate(routine);
  tree block = make_node(BLOCK);
  BLOCK_SUPERCONTEXT(block) = function;
  TREE_USED(block) = 1;
  BIND_EXPR_BLOCK(body) = DECL_INITIAL(function) = block;
  DECL_SAVED_TREE(function) = body;
  /* Among old-style parameter declarations there is a current function, but no cfun yet. */
  tree being_parsed = current_function_decl;
  current_function_decl = cfun ? cfun->decl : NULL_TREE;
  push_struct_function(function);
  DECL_STRUCT_FUNCTION(function)->function_end_locus = DECL_SOURCE_LOCATION(function);
  pop_cfun();
  current_function_decl = being_parsed;
  cgraph_node::finalize_function(function, true);
  return function;
}
