#include "gcc/declarations/encoding.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"

extern "C" {
#include "core/base/suppressions.h"
}

static const char attribute_name[] = "ada annotation";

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
  argument = tree_strip_any_location_wrapper(argument);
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

tree encode_annotation(ada_annotation_kind kind, location_t location, tree arguments) {
  tree reduced = NULL_TREE;
  for (tree item = arguments; item && item != error_mark_node; item = TREE_CHAIN(item))
    reduced = tree_cons(NULL_TREE, reduce(TREE_VALUE(item)), reduced);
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

void attach_annotation(tree target, tree encoded) {
  tree name = get_identifier(attribute_name);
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

static ada_argument decode_argument(tree argument, bool names_parent) {
  ada_argument decoded = {};
  tree type = TREE_CODE(argument) == INTEGER_CST ? type_argument(argument) : NULL_TREE;
  if (argument == error_mark_node) {
    decoded.kind = ADA_ARG_ERRONEOUS;
  } else if (TREE_CODE(argument) == STRING_CST) {
    decoded.kind = ADA_ARG_STRING;
    decoded.string = ada_format("%s", TREE_STRING_POINTER(argument));
  } else if (type) {
    decoded.kind = ADA_ARG_TYPE;
    /* A record that is given as a discriminant's type might hold the type being read. */
    if (COMPLETE_TYPE_P(type) && (names_parent || INTEGRAL_TYPE_P(type)))
      decoded.subtype = read_subtype(type);
  } else if (TREE_CODE(argument) == INTEGER_CST) {
    decoded.kind = ADA_ARG_INTEGER;
    decoded.value = value_of(argument);
    decoded.subtype = read_subtype(TREE_TYPE(argument));
  } else if (TREE_CODE(argument) == FUNCTION_DECL) {
    decoded.kind = ADA_ARG_FUNCTION;
    decoded.function = argument;
  } else {
    decoded.kind = ADA_ARG_NOT_STATIC;
  }
  return decoded;
}

static ada_annotation_kind kind_of(tree encoded) {
  return static_cast<ada_annotation_kind>(tree_to_shwi(TREE_VALUE(encoded)));
}

ada_annotation *decode_annotation(tree encoded, tree target) {
  static hash_map<tree, ada_annotation *> *decoded = new hash_map<tree, ada_annotation *>;
  ada_annotation *annotation = decoded->get(encoded) ? *decoded->get(encoded) : nullptr;
  tree rest = TREE_CHAIN(encoded);
  if (!annotation) {
    annotation = ADA_NEW(ada_annotation);
    annotation->kind = kind_of(encoded);
    bool names_parent =
        annotation->kind >= ADA_A_DERIVE_CHECKED && annotation->kind <= ADA_A_DERIVED_FROM;
    for (tree item = TREE_CHAIN(rest); item; item = TREE_CHAIN(item)) {
      ada_argument argument = decode_argument(TREE_VALUE(item), names_parent);
      ADA_PUSH(annotation->arguments, argument);
    }
    decoded->put(keep(encoded), annotation);
  }
  /* A type gets the location of its definition only after its attributes. */
  location_t location = tree_to_uhwi(TREE_VALUE(rest));
  annotation->location = location ? location : location_of_entity(target);
  return annotation;
}

static tree first_annotation(const_tree target) {
  return lookup_attribute(attribute_name, DECL_P(target)
                                              ? DECL_ATTRIBUTES(target)
                                              : TYPE_ATTRIBUTES(TYPE_MAIN_VARIANT(target)));
}

static tree next_annotation(tree attribute) {
  return lookup_attribute(attribute_name, TREE_CHAIN(attribute));
}

bool has_annotations(const_tree target) {
  return first_annotation(target) != NULL_TREE;
}

bool has_annotation(tree target, ada_annotation_kind kind) {
  for (tree item = first_annotation(target); item; item = next_annotation(item))
    if (kind_of(TREE_VALUE(item)) == kind)
      return true;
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

ada_annotations annotations_of(tree target) {
  auto_vec<tree, 4> newest_first;
  for (tree item = first_annotation(target); item; item = next_annotation(item))
    newest_first.safe_push(TREE_VALUE(item));
  ada_annotations annotations = {};
  while (!newest_first.is_empty()) {
    ada_annotation *annotation = decode_annotation(newest_first.pop(), target);
    ADA_PUSH(annotations, annotation);
  }
  return annotations;
}
