#include "gcc/bindings/entities.h"

#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"

ada_declaration *new_declaration(ada_declaration_kind kind, tree name, location_t location) {
  ada_declaration *made = ADA_NEW(ada_declaration);
  made->kind = kind;
  made->name = identifier_text(name);
  made->location = location;
  return made;
}

ada_declaration *left_out(tree name, location_t location, const char *why) {
  ada_declaration *made = new_declaration(ADA_D_LEFT_OUT, name, location);
  made->text = why;
  return made;
}

static ada_declaration *read_external(ada_declaration_kind kind, tree decl) {
  ada_declaration *made = new_declaration(kind, DECL_NAME(decl), location_of_entity(decl));
  made->subtype = read_subtype(TREE_TYPE(decl));
  if (TREE_PUBLIC(decl)) {
    const char *symbol = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl));
    made->symbol = symbol + (*symbol == '*');
  }
  return made;
}

/* A transparent union is passed as its first member. */
static const ada_subtype *as_passed(const ada_type *profile) {
  ada_type *passed = ADA_NEW(ada_type);
  *passed = *profile;
  passed->parameters = {};
  ADA_EACH (i, profile->parameters) {
    ada_parameter parameter = profile->parameters.items[i];
    const ada_type *type = parameter.subtype->type;
    if (type->kind == ADA_UNION && !type->is_annotated && type->members.count &&
        TYPE_TRANSPARENT_AGGR(as_tree(type->handle)))
      parameter.subtype = type->members.items[0]->subtype;
    ADA_PUSH(passed->parameters, parameter);
  }
  return ada_base_subtype(passed);
}

ada_declaration *read_function(tree decl) {
  ada_declaration *made = read_external(ADA_D_FUNCTION, decl);
  made->subtype = as_passed(made->subtype->type);
  for (tree parameter = DECL_ARGUMENTS(decl); parameter; parameter = DECL_CHAIN(parameter))
    ADA_PUSH(made->parameter_names, identifier_text(DECL_NAME(parameter)));
  return made;
}

/* The initializer of a constant that is a number or a string, or null. */
static tree plain_initializer(tree decl) {
  tree value = TREE_READONLY(decl) && !TREE_THIS_VOLATILE(decl) ? DECL_INITIAL(decl) : NULL_TREE;
  if (!value)
    return NULL_TREE;
  if (POINTER_TYPE_P(TREE_TYPE(decl)))
    STRIP_NOPS(value);
  if (TREE_CODE(value) == ADDR_EXPR)
    value = TREE_OPERAND(value, 0);
  if (TREE_CODE(value) != STRING_CST)
    return TREE_CODE(value) == INTEGER_CST || TREE_CODE(value) == REAL_CST ? value : NULL_TREE;
  return TYPE_PRECISION(TREE_TYPE(TREE_TYPE(value))) == CHAR_BIT &&
                 !TREE_STRING_POINTER(value)[TREE_STRING_LENGTH(value) - 1]
             ? value
             : NULL_TREE;
}

ada_declaration *read_variable(tree decl) {
  if (tree value = TREE_PUBLIC(decl) ? NULL_TREE : plain_initializer(decl))
    return read_constant(DECL_NAME(decl), location_of_entity(decl),
                         {TREE_TYPE(decl), value, NULL_TREE, NULL_TREE, false});
  ada_declaration *made = read_external(ADA_D_VARIABLE, decl);
  tree element = strip_array_types(TREE_TYPE(decl));
  made->subtype = read_declared_subtype(decl);
  made->symbol = DECL_HARD_REGISTER(decl) ? nullptr : made->symbol;
  made->is_constant = TYPE_READONLY(element);
  made->is_volatile = TYPE_VOLATILE(element);
  made->is_atomic = TYPE_ATOMIC(element);
  made->is_thread_local = DECL_THREAD_LOCAL_P(decl);
  return made;
}

/* The fewest digits that give the value back, also where a float is used as a double. */
static const char *decimal_image(tree real) {
  enum { MOST_DIGITS = 40 };
  tree type = TREE_TYPE(real);
  if (TYPE_PRECISION(type) < TYPE_PRECISION(double_type_node))
    type = double_type_node;
  char text[2 * MOST_DIGITS];
  REAL_VALUE_TYPE back;
  for (size_t digits = 2; digits <= MOST_DIGITS; digits++) {
    real_to_decimal(text, TREE_REAL_CST_PTR(real), sizeof text, digits, true);
    real_from_string3(&back, text, TYPE_MODE(type));
    if (real_identical(&back, TREE_REAL_CST_PTR(real)))
      break;
  }
  return ada_format("%s", text);
}

ada_declaration *read_constant(tree name, location_t location, operand constant) {
  tree value = constant.value;
  ada_declaration *made = new_declaration(ADA_D_INTEGER, name, location);
  if (TREE_CODE(value) == STRING_CST) {
    made->kind = ADA_D_STRING;
    made->length = TREE_STRING_LENGTH(value) - 1;
    made->text = static_cast<char *>(
        memcpy(ada_allocate(made->length + 1), TREE_STRING_POINTER(value), made->length));
  } else if (TREE_CODE(value) == REAL_CST) {
    if (!real_isfinite(TREE_REAL_CST_PTR(value)) || real_isnegzero(TREE_REAL_CST_PTR(value)))
      return left_out(name, location, "Ada has no literal for its value");
    made->kind = ADA_D_REAL;
    made->text = decimal_image(value);
  } else if (POINTER_TYPE_P(constant.type)) {
    made->kind = ADA_D_POINTER;
    made->subtype = read_subtype(constant.type);
    made->value = value_of(fold_convert(size_type_node, value));
  } else {
    tree type = constant.of_enum ? constant.of_enum : constant.type;
    made->kind = constant.is_character ? ADA_D_CHARACTER : ADA_D_INTEGER;
    made->value = value_of(value);
    made->subtype = TREE_CODE(type) == ENUMERAL_TYPE ? read_subtype(type) : nullptr;
  }
  return made;
}
