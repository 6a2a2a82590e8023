#include "gcc/passes/bodies.h"

#include "gcc/declarations/encoding.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/names.h"
#include "gcc/expressions/references.h"
#include "gcc/passes/initializers.h"
#include "gcc/passes/pass.h"

extern "C" {
#include "core/rules/mismatch.h"
}

struct body_walk {
  hash_set<tree> visited;
  hash_set<tree> handled_literals;
  location_t location = UNKNOWN_LOCATION;
  bool selects_variant = false;
};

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

/* TARGET gets VALUE. */
static void check_value(body_walk *walk, const ada_name *target, tree value, location_t location) {
  if (tree literal = literal_in(value))
    walk->handled_literals.add(COMPOUND_LITERAL_EXPR_DECL(literal));
  value = note_initializer(unconverted(value), location);
  ada_check_initializer(read_associations(target, value), location);
}

static void check_variable(body_walk *walk, tree decl) {
  if (VAR_P(decl) && DECL_INITIAL(decl) && is_relevant(TREE_TYPE(decl)) &&
      !walk->handled_literals.contains(decl))
    check_value(walk, read_name(decl), DECL_INITIAL(decl), DECL_SOURCE_LOCATION(decl));
}

static void check_assignment(body_walk *walk, tree target, tree value) {
  if (is_unchecked(target) ||
      (DECL_P(target) && DECL_ARTIFICIAL(target) && TREE_CODE(target) != RESULT_DECL))
    return;
  if (mentions_annotated_record(target) || is_relevant(TREE_TYPE(target)))
    check_value(walk, read_name(target), value, walk->location);
}

static void check_arguments(body_walk *walk, tree call) {
  tree callee = get_callee_fndecl(call);
  tree parameter = callee ? DECL_ARGUMENTS(callee) : NULL_TREE;
  tree types = TYPE_ARG_TYPES(TREE_TYPE(TREE_TYPE(CALL_EXPR_FN(call))));
  for (int i = 0; types && i < call_expr_nargs(call); i++, types = TREE_CHAIN(types)) {
    tree type = TREE_VALUE(types);
    if (is_annotated_record(type)) {
      tree formal =
          parameter ? parameter : build_decl(UNKNOWN_LOCATION, PARM_DECL, NULL_TREE, type);
      tree literal = literal_in(CALL_EXPR_ARG(call, i));
      check_value(walk, read_name(formal), CALL_EXPR_ARG(call, i),
                  EXPR_LOC_OR_LOC(literal, walk->location));
    }
    parameter = parameter ? DECL_CHAIN(parameter) : NULL_TREE;
  }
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

static tree visit(tree *node, int *enter, void *data) {
  body_walk *walk = static_cast<body_walk *>(data);
  tree expression = *node;
  *enter = !TYPE_P(expression);
  walk->location = EXPR_LOC_OR_LOC(expression, walk->location);
  switch (TREE_CODE(expression)) {
  case COMPONENT_REF: walk->selects_variant |= selects_variant(expression); break;
  case DECL_EXPR: {
    tree decl = DECL_EXPR_DECL(expression);
    if (!VAR_P(decl) || TREE_STATIC(decl))
      break;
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
    check_assignment(walk, TREE_OPERAND(expression, 0), TREE_OPERAND(expression, 1));
    break;
  case CALL_EXPR:
    if (CALL_EXPR_FN(expression))
      check_arguments(walk, expression);
    if (is_memcmp(expression) && !are_warnings_silenced(expression))
      check_bytewise(expression, walk->location);
    break;
  default: break;
  }
  return NULL_TREE;
}

static void check_function(tree function) {
  body_walk walk;
  walk.location = DECL_SOURCE_LOCATION(function);
  current_function_decl = function;
  walk_tree(&DECL_SAVED_TREE(function), visit, &walk, &walk.visited);
  current_function_decl = NULL_TREE;
  if (walk.selects_variant)
    require_analysis(function);
}

static int in_source_order(const void *left, const void *right) {
  return (*static_cast<symtab_node *const *>(left))->order -
         (*static_cast<symtab_node *const *>(right))->order;
}

void check_bodies() {
  auto_vec<symtab_node *> nodes;
  symtab_node *node;
  FOR_EACH_SYMBOL (node)
    if (!DECL_ARTIFICIAL(node->decl) && !is_suppressed(node->decl))
      nodes.safe_push(node);
  nodes.qsort(in_source_order);
  for (symtab_node *item : nodes) {
    body_walk walk;
    if (VAR_P(item->decl))
      check_variable(&walk, item->decl);
    else if (DECL_SAVED_TREE(item->decl))
      check_function(item->decl);
  }
}
