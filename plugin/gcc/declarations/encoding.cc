#include "gcc/declarations/encoding.h"

#include "gcc/frontend/merging.h"
#include "gcc/base/registry.h"

extern "C" {
#include "core/base/suppressions.h"
}

static const char attribute_name[] = "ada annotation";
static const char path_attribute_name[] = "ada path annotation";

tree type_argument(tree argument) {
  tree type = TREE_TYPE(argument);
  STRIP_NOPS(argument);
  return type && TREE_CODE(type) == POINTER_TYPE && integer_zerop(argument) ? TREE_TYPE(type)
                                                                            : NULL_TREE;
}

const char *string_argument(tree argument) {
  STRIP_NOPS(argument);
  if (TREE_CODE(argument) == ADDR_EXPR)
    argument = TREE_OPERAND(argument, 0);
  if (TREE_CODE(argument) != STRING_CST ||
      strlen(TREE_STRING_POINTER(argument)) + 1 != size_t(TREE_STRING_LENGTH(argument)))
    return nullptr;
  return ada_format("%s", TREE_STRING_POINTER(argument));
}

/* A constant or a function; else error_mark_node if it was reported, and void_node if not. */
static tree reduce(tree argument) {
  if (!argument || TREE_CODE(argument) == IDENTIFIER_NODE || TYPE_P(argument))
    return void_node;
  if (error_operand_p(argument))
    return error_mark_node;
  argument = constexpr_value(tree_strip_any_location_wrapper(argument));
  if (!TREE_TYPE(argument))
    return void_node;
  if (const char *text = string_argument(argument))
    return build_string(static_cast<unsigned>(strlen(text) + 1), text);
  tree pointer_type = TREE_TYPE(argument);
  if (is_cxx() && (INTEGRAL_TYPE_P(pointer_type) || POINTER_TYPE_P(pointer_type)))
    argument = fold_for_warn(argument);
  if (type_argument(argument))
    return build_int_cst(pointer_type, 0);
  if (TREE_CODE(argument) == INTEGER_CST && INTEGRAL_TYPE_P(TREE_TYPE(argument)))
    return argument;
  STRIP_NOPS(argument);
  if (TREE_CODE(argument) == ADDR_EXPR)
    argument = TREE_OPERAND(argument, 0);
  return TREE_CODE(argument) == FUNCTION_DECL ? argument : void_node;
}

static tree reduce_default(tree argument) {
  tree reduced = reduce(argument);
  if (reduced != void_node || !argument || TREE_CODE(argument) == IDENTIFIER_NODE ||
      TYPE_P(argument) || !TREE_TYPE(argument))
    return reduced;
  if (TREE_CODE(TREE_TYPE(argument)) == NULLPTR_TYPE)
    return null_pointer_node;
  argument = fold_for_warn(constexpr_value(tree_strip_any_location_wrapper(argument)));
  return TREE_CODE(argument) == REAL_CST && real_isfinite(TREE_REAL_CST_PTR(argument)) &&
                 !DECIMAL_FLOAT_TYPE_P(TREE_TYPE(argument))
             ? argument
             : void_node;
}

tree encode_annotation(ada_annotation_kind kind, location_t location, tree arguments) {
  tree reduced = NULL_TREE;
  for (tree item = arguments; item && item != error_mark_node; item = TREE_CHAIN(item))
    reduced = tree_cons(
        NULL_TREE, (kind == ADA_A_DEFAULT ? reduce_default : reduce)(TREE_VALUE(item)), reduced);
  tree rest = tree_cons(NULL_TREE, build_int_cstu(uint64_type_node, location), nreverse(reduced));
  return tree_cons(NULL_TREE, build_int_cst(integer_type_node, kind), rest);
}

tree encode_annotation(const ada_annotation *of_integers) {
  tree values = NULL_TREE;
  ADA_EACH (i, of_integers->arguments) {
    const ada_argument &argument = of_integers->arguments.items[i];
    tree value = integer_of(as_tree(argument.subtype->type->handle), argument.value);
    values = tree_cons(NULL_TREE, value, values);
  }
  return encode_annotation(of_integers->kind, of_integers->location, nreverse(values));
}

ada_annotation_kind kind_of_annotation(tree encoded) {
  return static_cast<ada_annotation_kind>(tree_to_shwi(TREE_VALUE(encoded)));
}

static tree mark_as_read(tree *node, int *, void *) {
  if (VAR_P(*node) || TREE_CODE(*node) == PARM_DECL)
    DECL_READ_P(*node) = 1;
  return NULL_TREE;
}

static tree variable_for(tree value) {
  walk_tree(&value, mark_as_read, nullptr, nullptr);
  tree variable = create_tmp_var_raw(TYPE_MAIN_VARIANT(TREE_TYPE(value)));
  DECL_INITIAL(variable) = value;
  silence_warnings(variable);
  return variable;
}

/* LTO could not stream an expression, so the attribute holds only a key to it. */
void encode_expressions(tree encoded, tree arguments) {
  bool is_computation = kind_of_annotation(encoded) == ADA_A_COMPUTE;
  tree first = arguments;
  for (tree item = TREE_CHAIN(TREE_CHAIN(encoded)); item;
       item = TREE_CHAIN(item), arguments = TREE_CHAIN(arguments)) {
    tree value = TREE_VALUE(arguments);
    bool is_wanted = is_computation ? arguments != first : TREE_VALUE(item) == void_node;
    if (!is_wanted || !value || TREE_VALUE(item) == error_mark_node || TYPE_P(value) ||
        TREE_CODE(value) == IDENTIFIER_NODE || !TREE_TYPE(value))
      continue;
    TREE_VALUE(item) = build_tree_list(NULL_TREE, NULL_TREE);
    clear_false_volatility(&value);
    bool needs_variable = !is_computation && INTEGRAL_TYPE_P(TREE_TYPE(value));
    enroll(EXPRESSIONS, needs_variable ? variable_for(value) : value, TREE_VALUE(item));
  }
}

/* The purpose of the list's head is the path, after a number for its type. */
void encode_path(tree encoded, tree type, const char *path) {
  TREE_PURPOSE(encoded) = get_identifier(ada_format("%u %s", TYPE_UID(type), path));
}

static void attach(tree target, const char *attribute, tree encoded) {
  tree name = get_identifier(attribute);
  if (DECL_P(target)) {
    DECL_ATTRIBUTES(target) = tree_cons(name, encoded, DECL_ATTRIBUTES(target));
    return;
  }
  tree before = TYPE_ATTRIBUTES(target);
  tree after = tree_cons(name, encoded, before);
  for (tree variant = target; variant; variant = TYPE_NEXT_VARIANT(variant))
    TYPE_ATTRIBUTES(variant) = TYPE_ATTRIBUTES(variant) == before
                                   ? after
                                   : tree_cons(name, encoded, TYPE_ATTRIBUTES(variant));
}

void attach_annotation(tree target, tree encoded) {
  attach(target, attribute_name, encoded);
}

void attach_path_annotation(tree type, tree encoded) {
  attach(type, path_attribute_name, encoded);
}

tree first_annotation(const_tree target) {
  return lookup_attribute(attribute_name, DECL_P(target)
                                              ? DECL_ATTRIBUTES(target)
                                              : TYPE_ATTRIBUTES(TYPE_MAIN_VARIANT(target)));
}

tree first_path_annotation(tree type) {
  return lookup_attribute(path_attribute_name, TYPE_ATTRIBUTES(type));
}

tree next_annotation(tree attribute) {
  return lookup_attribute(IDENTIFIER_POINTER(get_attribute_name(attribute)), TREE_CHAIN(attribute));
}

bool has_annotations(const_tree target) {
  return first_annotation(target) != NULL_TREE;
}

bool has_annotation(tree target, ada_annotation_kind kind) {
  for (tree item = first_annotation(target); item; item = next_annotation(item))
    if (kind_of_annotation(TREE_VALUE(item)) == kind)
      return true;
  return false;
}

bool is_taken_by_other_path(tree field, tree encoded) {
  for (tree item = first_annotation(field); item; item = next_annotation(item)) {
    tree other = TREE_VALUE(item);
    if (TREE_PURPOSE(other) && TREE_PURPOSE(other) != TREE_PURPOSE(encoded) &&
        ada_topic_of(kind_of_annotation(other)) == ada_topic_of(kind_of_annotation(encoded)))
      return true;
  }
  return false;
}

bool is_suppressed(tree function) {
  for (; function; function = decl_function_context(function))
    if (has_annotation(function, ADA_A_SUPPRESS) ||
        (DECL_NAME(function) &&
         ada_is_function_suppressed(IDENTIFIER_POINTER(DECL_NAME(function)))))
      return true;
  return false;
}
