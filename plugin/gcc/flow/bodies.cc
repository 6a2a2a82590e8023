#include "gcc/flow/bodies.h"

#include "gcc/base/library.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/names.h"
#include "gcc/expressions/references.h"
#include "gcc/flow/functions.h"
#include "gcc/flow/initializers.h"

extern "C" {
#include "core/base/options.h"
#include "core/rules/mismatch.h"
}

struct body_walk {
  hash_set<tree> visited;
  hash_set<tree> handled_literals;
  location_t location = UNKNOWN_LOCATION;
  auto_vec<tree> cleared; /* the pointers given to memset so far */
  bool is_relevant = false;
  bool is_silent = false;
};

/* The unit's static objects that something may write, and those whose members it reads. */
static hash_set<tree> *changed, *used;

static bool is_relevant(tree type) {
  return type && type != error_mark_node && contains_annotated_record(type);
}

/* A record is converted to the typedef that it is returned or passed as. */
static tree unconverted(tree value) {
  while (CONVERT_EXPR_P(value) && RECORD_OR_UNION_TYPE_P(TREE_TYPE(value)))
    value = TREE_OPERAND(value, 0);
  return value;
}

static tree literal_in(tree value) {
  value = unconverted(value);
  return TREE_CODE(value) == COMPOUND_LITERAL_EXPR ? value : NULL_TREE;
}

static tree unconverted_pointer(tree pointer) {
  while (CONVERT_EXPR_P(pointer) && POINTER_TYPE_P(TREE_TYPE(TREE_OPERAND(pointer, 0))))
    pointer = TREE_OPERAND(pointer, 0);
  return pointer;
}

static const ada_name *designated_by(tree pointer) {
  return read_name(TREE_CODE(pointer) == ADDR_EXPR ? TREE_OPERAND(pointer, 0)
                                                   : dereference(pointer));
}

/* The pointer TARGET gets VALUE. */
static void check_pointer(const body_walk *walk, tree target, tree value, location_t location) {
  tree type = TREE_TYPE(target);
  value = unconverted_pointer(value);
  if (walk->is_silent || !POINTER_TYPE_P(type) || !is_annotated_record(TREE_TYPE(type)) ||
      !POINTER_TYPE_P(TREE_TYPE(value)) || TREE_CODE(value) == INTEGER_CST ||
      is_unchecked(TREE_CODE(value) == ADDR_EXPR ? TREE_OPERAND(value, 0) : value))
    return;
  const ada_name *given = designated_by(value);
  if (given->subtype->type == read_type(TREE_TYPE(type)))
    ada_check_assignment(ada_nominal_constraint(designated_by(target)), given, location);
}

/* TARGET gets VALUE. */
static void check_value(body_walk *walk, const ada_name *target, tree value, location_t location) {
  if (tree literal = literal_in(value))
    walk->handled_literals.add(COMPOUND_LITERAL_EXPR_DECL(literal));
  value = note_initializer(unconverted(value), location);
  if (!walk->is_silent)
    ada_check_initializer(read_associations(target, value), location);
}

static void check_variable(body_walk *walk, tree decl) {
  if (!DECL_INITIAL(decl) || walk->handled_literals.contains(decl))
    return;
  check_pointer(walk, decl, DECL_INITIAL(decl), DECL_SOURCE_LOCATION(decl));
  if (is_relevant(TREE_TYPE(decl)))
    check_value(walk, read_name(decl), DECL_INITIAL(decl), DECL_SOURCE_LOCATION(decl));
}

static void check_assignment(body_walk *walk, tree target, tree value) {
  if (is_unchecked(target) ||
      (DECL_P(target) && DECL_ARTIFICIAL(target) && TREE_CODE(target) != RESULT_DECL))
    return;
  check_pointer(walk, target, value, walk->location);
  if (mentions_annotated_record(target) || is_relevant(TREE_TYPE(target)))
    check_value(walk, read_name(target), value, walk->location);
}

static void check_arguments(body_walk *walk, tree call) {
  tree callee = get_callee_fndecl(call);
  tree parameter = callee ? DECL_ARGUMENTS(callee) : NULL_TREE;
  tree types = TYPE_ARG_TYPES(TREE_TYPE(TREE_TYPE(CALL_EXPR_FN(call))));
  for (int i = 0; types && i < call_expr_nargs(call); i++, types = TREE_CHAIN(types)) {
    tree type = TREE_VALUE(types);
    if (is_annotated_record(POINTER_TYPE_P(type) ? TREE_TYPE(type) : type)) {
      tree formal =
          parameter ? parameter : build_decl(UNKNOWN_LOCATION, PARM_DECL, NULL_TREE, type);
      tree literal = literal_in(CALL_EXPR_ARG(call, i));
      walk->is_relevant = true;
      if (POINTER_TYPE_P(type))
        check_pointer(walk, formal, CALL_EXPR_ARG(call, i), walk->location);
      else
        check_value(walk, read_name(formal), CALL_EXPR_ARG(call, i),
                    EXPR_LOC_OR_LOC(literal, walk->location));
    }
    parameter = parameter ? DECL_CHAIN(parameter) : NULL_TREE;
  }
}

/* Whoever clears one operand is taken to clear both. */
static bool has_cleared_operand(const body_walk *walk, tree call) {
  for (tree cleared : walk->cleared)
    for (int i = 0; i < 2; i++)
      if (operand_equal_p(cleared, unconverted_pointer(CALL_EXPR_ARG(call, i))))
        return true;
  return false;
}

static void check_bytewise(tree call, location_t location) {
  tree size = CALL_EXPR_ARG(call, 2);
  STRIP_NOPS(size);
  if (TREE_CODE(size) == MULT_EXPR)
    size = TREE_OPERAND(size, 1);
  for (int i = 0; i < 2 && tree_fits_uhwi_p(size); i++) {
    tree pointer = CALL_EXPR_ARG(call, i);
    STRIP_NOPS(pointer);
    tree type = POINTER_TYPE_P(TREE_TYPE(pointer))
                    ? strip_array_types(TREE_TYPE(TREE_TYPE(pointer)))
                    : NULL_TREE;
    if (is_relevant(type) && ada_check_bytewise(read_type(type), tree_to_uhwi(size), location))
      return;
  }
}

static tree visit(tree *node, int *enter, void *data);

static void visit_call(body_walk *walk, tree call) {
  tree callee = get_callee_fndecl(call);
  if (CALL_EXPR_FN(call) && !are_warnings_silenced(call))
    check_arguments(walk, call);
  if (is_library_call(call, ADA_LIBRARY_FILLS))
    walk->cleared.safe_push(unconverted_pointer(CALL_EXPR_ARG(call, 0)));
  if (is_library_call(call, ADA_LIBRARY_COMPARES) && !walk->is_silent &&
      !are_warnings_silenced(call) && !has_cleared_operand(walk, call))
    check_bytewise(call, walk->location);
  if (!callee)
    walk_tree(&CALL_EXPR_FN(call), visit, walk, &walk->visited);
  for (int i = 0; i < call_expr_nargs(call); i++)
    walk_tree(&CALL_EXPR_ARG(call, i), visit, walk, &walk->visited);
}

static void note_object(hash_set<tree> *objects, tree reference) {
  tree base = get_base_address(reference);
  if (base && VAR_P(base) && is_global_var(base))
    objects->add(base);
}

static tree visit(tree *node, int *enter, void *data) {
  body_walk *walk = static_cast<body_walk *>(data);
  tree expression = *node;
  *enter = !TYPE_P(expression);
  walk->location = EXPR_LOC_OR_LOC(expression, walk->location);
  switch (TREE_CODE(expression)) {
  case COMPONENT_REF:
    walk->is_relevant |= is_annotated_record(TREE_TYPE(TREE_OPERAND(expression, 0)));
    note_object(used, expression);
    break;
  case ADDR_EXPR:
    if (TREE_CODE(TREE_OPERAND(expression, 0)) == FUNCTION_DECL)
      note_address_taken(TREE_OPERAND(expression, 0));
    note_object(changed, TREE_OPERAND(expression, 0));
    break;
  case DECL_EXPR: {
    tree decl = DECL_EXPR_DECL(expression);
    if (!VAR_P(decl) || TREE_STATIC(decl))
      break;
    walk->is_relevant |= is_relevant(TREE_TYPE(decl));
    check_variable(walk, decl);
    walk_tree(&DECL_INITIAL(decl), visit, walk, &walk->visited);
    break;
  }
  case BIND_EXPR:
    /* walk_tree would reach the initializers before their declarations. */
    *enter = false;
    walk_tree(&BIND_EXPR_BODY(expression), visit, walk, &walk->visited);
    break;
  case MODIFY_EXPR:
    note_object(changed, TREE_OPERAND(expression, 0));
    check_assignment(walk, TREE_OPERAND(expression, 0), TREE_OPERAND(expression, 1));
    break;
  case CALL_EXPR:
    *enter = false;
    visit_call(walk, expression);
    break;
  default: break;
  }
  return NULL_TREE;
}

static void check_function(tree function) {
  body_walk walk;
  walk.location = DECL_SOURCE_LOCATION(function);
  walk.is_silent = is_suppressed(function);
  current_function_decl = function;
  walk_tree(&DECL_SAVED_TREE(function), visit, &walk, &walk.visited);
  current_function_decl = NULL_TREE;
  /* The inline functions of the headers would bury the unit's own in a dump. */
  if (walk.is_relevant ||
      (ada_options.dump_flow && strcmp(DECL_SOURCE_FILE(function), main_input_filename) == 0))
    require_analysis(function, ADA_ANNOTATED_UNIONS);
}

static void check_static_object(tree decl) {
  body_walk walk;
  walk.is_silent = is_suppressed(decl_function_context(decl));
  check_variable(&walk, decl);
  walk_tree(&DECL_INITIAL(decl), visit, &walk, &walk.visited);
}

static bool is_left_zero(tree decl) {
  return !DECL_INITIAL(decl) && !DECL_EXTERNAL(decl) && is_annotated_record(TREE_TYPE(decl)) &&
         !is_suppressed(decl_function_context(decl));
}

static int in_source_order(const void *left, const void *right) {
  return (*static_cast<symtab_node *const *>(left))->order -
         (*static_cast<symtab_node *const *>(right))->order;
}

void check_bodies() {
  auto_vec<symtab_node *> nodes;
  symtab_node *node;
  FOR_EACH_SYMBOL (node)
    if (!DECL_ARTIFICIAL(node->decl))
      nodes.safe_push(node);
  nodes.qsort(in_source_order);
  hash_set<tree> objects[2];
  changed = &objects[0];
  used = &objects[1];
  for (symtab_node *item : nodes)
    if (VAR_P(item->decl))
      check_static_object(item->decl);
    else if (DECL_SAVED_TREE(item->decl))
      check_function(item->decl);
  for (symtab_node *item : nodes)
    if (used->contains(item->decl) && !changed->contains(item->decl) && is_left_zero(item->decl))
      ada_check_left_zero(read_name(item->decl), DECL_SOURCE_LOCATION(item->decl));
  changed = used = nullptr;
}
