#include "gcc/declarations/decoding.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/purity.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"

/* With the fewest digits that give the same value back. */
static const char *image_of_real(tree real) {
  const size_t most_digits = 40;
  char text[2 * most_digits];
  for (size_t digits = 1; digits <= most_digits; digits++) {
    REAL_VALUE_TYPE parsed;
    real_to_decimal(text, TREE_REAL_CST_PTR(real), sizeof text, digits + 1, 1);
    real_from_string3(&parsed, text, TYPE_MODE(TREE_TYPE(real)));
    if (real_equal(&parsed, TREE_REAL_CST_PTR(real)))
      break;
  }
  return ada_format("%s%s", text, strchr(text, 'e') ? "" : "e+0");
}

static ada_argument decode_expression(tree key, bool is_computation) {
  ada_argument decoded = {};
  tree expression = TREE_VALUE(purpose_member(key, enrolled(EXPRESSIONS)));
  tree type = TREE_TYPE(expression);
  decoded.kind = ADA_ARG_EXPRESSION;
  decoded.expression = expression;
  if (!INTEGRAL_TYPE_P(type))
    return decoded;
  decoded.has_side_effects =
      !is_cxx() && may_have_side_effects(is_computation ? expression : DECL_INITIAL(expression));
  /* A bit-field has a type of its own width. */
  if (TREE_CODE(type) == INTEGER_TYPE)
    type = lang_hooks.types.type_for_mode(TYPE_MODE(type), TYPE_UNSIGNED(type));
  const ada_subtype *subtype = read_subtype(type);
  decoded.subtype = ada_is_discrete(subtype->type) ? subtype : nullptr;
  return decoded;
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
    decoded.number = argument;
  } else if (TREE_CODE(argument) == REAL_CST) {
    decoded.kind = ADA_ARG_REAL;
    decoded.image = image_of_real(argument);
    decoded.number = argument;
  } else if (TREE_CODE(argument) == FUNCTION_DECL) {
    decoded.kind = ADA_ARG_FUNCTION;
    decoded.function = argument;
  } else {
    decoded.kind = ADA_ARG_NOT_STATIC;
  }
  return decoded;
}

ada_annotation *decode_annotation(tree encoded, tree target) {
  static hash_map<tree, ada_annotation *> *decoded = new hash_map<tree, ada_annotation *>;
  ada_annotation *annotation = decoded->get(encoded) ? *decoded->get(encoded) : nullptr;
  tree rest = TREE_CHAIN(encoded);
  if (!annotation) {
    annotation = ADA_NEW(ada_annotation);
    annotation->kind = kind_of_annotation(encoded);
    bool names_parent =
        annotation->kind >= ADA_A_DERIVE_CHECKED && annotation->kind <= ADA_A_DERIVED_FROM;
    for (tree item = TREE_CHAIN(rest); item; item = TREE_CHAIN(item)) {
      ada_argument argument =
          TREE_CODE(TREE_VALUE(item)) == TREE_LIST
              ? decode_expression(TREE_VALUE(item), annotation->kind == ADA_A_COMPUTE)
              : decode_argument(TREE_VALUE(item), names_parent);
      ADA_PUSH(annotation->arguments, argument);
    }
    if (TREE_PURPOSE(encoded))
      annotation->path = strchr(identifier_text(TREE_PURPOSE(encoded)), ' ') + 1;
    decoded->put(keep(encoded), annotation);
  }
  /* A type gets the location of its definition only after its attributes. */
  location_t location = tree_to_uhwi(TREE_VALUE(rest));
  annotation->location = location ? location : location_of_entity(target);
  return annotation;
}

static ada_annotations decode_all(tree target, tree first) {
  auto_vec<tree, 4> newest_first;
  for (tree item = first; item; item = next_annotation(item))
    newest_first.safe_push(TREE_VALUE(item));
  ada_annotations annotations = {};
  while (!newest_first.is_empty()) {
    ada_annotation *annotation = decode_annotation(newest_first.pop(), target);
    ADA_PUSH(annotations, annotation);
  }
  return annotations;
}

ada_annotations annotations_of(tree target) {
  return decode_all(target, first_annotation(target));
}

ada_annotations path_annotations_of(tree type) {
  return decode_all(type, first_path_annotation(type));
}
