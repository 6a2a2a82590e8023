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

ada_declaration *read_type_declaration(tree entity) {
  ada_declaration *made = new_declaration(ADA_D_TYPE, NULL_TREE, location_of_entity(entity));
  made->subtype = read_subtype(DECL_P(entity) ? TREE_TYPE(entity) : entity);
  made->alignment = DECL_P(entity) ? TYPE_ALIGN_UNIT(TREE_TYPE(entity)) : 0;
  return made;
}

static const char *deprecation_of(tree decl) {
  tree attribute = lookup_attribute("deprecated", DECL_ATTRIBUTES(decl));
  tree message = attribute && TREE_VALUE(attribute) ? TREE_VALUE(TREE_VALUE(attribute)) : NULL_TREE;
  if (message && TREE_CODE(message) == STRING_CST)
    return ada_format("%s", TREE_STRING_POINTER(message));
  return TREE_DEPRECATED(decl) ? "" : nullptr;
}

static ada_declaration *read_external(ada_declaration_kind kind, tree decl) {
  ada_declaration *made = new_declaration(kind, DECL_NAME(decl), location_of_entity(decl));
  made->subtype = read_subtype(TREE_TYPE(decl));
  if (TREE_PUBLIC(decl)) {
    const char *symbol = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl));
    made->symbol = symbol + (*symbol == '*');
    made->is_weak = DECL_WEAK(decl);
  }
  made->deprecation = deprecation_of(decl);
  return made;
}

/* A transparent union is passed as its first member. */
const ada_subtype *read_profile(tree function_type) {
  const ada_type *profile = read_subtype(function_type)->type;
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

static uint64_t nonnull_parameters_of(tree function_type) {
  uint64_t bits = 0;
  for (tree item = TYPE_ATTRIBUTES(function_type); (item = lookup_attribute("nonnull", item));
       item = TREE_CHAIN(item)) {
    if (!TREE_VALUE(item))
      return UINT64_MAX;
    for (tree listed = TREE_VALUE(item); listed; listed = TREE_CHAIN(listed))
      if (tree_fits_uhwi_p(TREE_VALUE(listed)) && tree_to_uhwi(TREE_VALUE(listed)) - 1 < 64)
        bits |= uint64_t(1) << (tree_to_uhwi(TREE_VALUE(listed)) - 1);
  }
  return bits;
}

void describe_function(ada_declaration *function, tree decl) {
  for (tree parameter = DECL_ARGUMENTS(decl); parameter; parameter = DECL_CHAIN(parameter))
    ADA_PUSH(function->parameter_names, identifier_text(DECL_NAME(parameter)));
  function->never_returns = TREE_THIS_VOLATILE(decl);
  function->deprecation = deprecation_of(decl);
  function->nonnull_parameters = nonnull_parameters_of(TREE_TYPE(decl));
}

void describe_object(ada_declaration *object, tree type) {
  tree element = strip_array_types(type);
  object->is_constant = TYPE_READONLY(element);
  object->is_volatile = TYPE_VOLATILE(element);
  object->is_atomic = TYPE_ATOMIC(element);
}

ada_declaration *read_function(tree decl) {
  ada_declaration *made = read_external(ADA_D_FUNCTION, decl);
  made->subtype = read_profile(TREE_TYPE(decl));
  describe_function(made, decl);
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
    return read_constant(
        DECL_NAME(decl), location_of_entity(decl),
        of_type(TREE_CODE(value) == STRING_CST ? TREE_TYPE(value) : TREE_TYPE(decl), value));
  ada_declaration *made = read_external(ADA_D_VARIABLE, decl);
  made->subtype = read_declared_subtype(decl);
  made->symbol = DECL_HARD_REGISTER(decl) ? nullptr : made->symbol;
  describe_object(made, TREE_TYPE(decl));
  made->is_thread_local = DECL_THREAD_LOCAL_P(decl);
  return made;
}

/* Ada checks the exact value of a literal against the range of a type, before it rounds. */
static bool is_in_range(const char *text, tree type) {
  REAL_VALUE_TYPE exact;
  REAL_VALUE_TYPE last;
  real_from_string(&exact, text + (*text == '-'));
  real_maxval(&last, 0, TYPE_MODE(type));
  return real_compare(LE_EXPR, &exact, &last);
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
    if (real_identical(&back, TREE_REAL_CST_PTR(real)) && is_in_range(text, TREE_TYPE(real)))
      break;
  }
  return ada_format("%s", text);
}

ada_declaration *read_constant(tree name, location_t location, operand constant) {
  tree value = constant.value;
  ada_declaration *made = new_declaration(ADA_D_INTEGER, name, location);
  if (TREE_CODE(value) == STRING_CST) {
    made->kind = ADA_D_STRING;
    made->is_addition = POINTER_TYPE_P(constant.type);
    made->length = TREE_STRING_LENGTH(value) - 1;
    made->text = static_cast<char *>(
        memcpy(ada_allocate(made->length + 1), TREE_STRING_POINTER(value), made->length));
  } else if (TREE_CODE(value) == REAL_CST) {
    if (!real_isfinite(TREE_REAL_CST_PTR(value)) || real_isnegzero(TREE_REAL_CST_PTR(value)))
      return left_out(name, location, "Ada has no literal for its value");
    made->kind = ADA_D_REAL;
    made->text = decimal_image(value);
  } else if (POINTER_TYPE_P(constant.type)) {
    tree target = TREE_TYPE(constant.type);
    made->kind = ADA_D_POINTER;
    made->is_addition =
        TREE_CODE(target) == FUNCTION_TYPE && !typedef_of(target) && !typedef_of(constant.type);
    made->subtype = read_subtype(constant.type);
    made->value = value_of(fold_convert(size_type_node, value));
  } else {
    tree type = constant.of_enum ? constant.of_enum : constant.type;
    made->kind = constant.is_character ? ADA_D_CHARACTER : ADA_D_INTEGER;
    made->value = value_of(value);
    made->subtype = TREE_CODE(type) == ENUMERAL_TYPE ? read_subtype(type) : nullptr;
    made->combines = constant.combines ? read_type(constant.combines) : nullptr;
  }
  return made;
}
