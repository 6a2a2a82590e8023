#include "gcc/bindings/wrappers.h"

#include "gcc/base/registry.h"
#include "gcc/bindings/expansion.h"
#include "gcc/bindings/includes.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"

extern "C" {
#include "core/base/options.h"
#include "core/spec/names/identifiers.h"
}

static const char *declaration_of(tree type, const char *declarator, int budget = ADA_MAX_DEPTH);

static const char *qualifiers_of(tree type) {
  int own = TYPE_QUALS(type) & ~(typedef_of(type) ? TYPE_QUALS(TREE_TYPE(typedef_of(type))) : 0);
  return ada_format("%s%s%s", own & TYPE_QUAL_CONST ? "const " : "",
                    own & TYPE_QUAL_VOLATILE ? "volatile " : "",
                    own & TYPE_QUAL_ATOMIC ? "_Atomic " : "");
}

static const char *specifier_of(tree type) {
  if (typedef_of(type))
    return IDENTIFIER_POINTER(DECL_NAME(typedef_of(type)));
  type = TYPE_MAIN_VARIANT(type);
  if (has_tag_syntax(type))
    return name_of_type(type) ? spelling_of_type(type) : nullptr;
  return TYPE_IDENTIFIER(type) && !VECTOR_TYPE_P(type) ? IDENTIFIER_POINTER(TYPE_IDENTIFIER(type))
                                                       : nullptr;
}

/* Where va_list is an array, a parameter points to a struct that no program can name. */
static bool is_decayed_va_list(tree type) {
  return TREE_CODE(va_list_type_node) == ARRAY_TYPE && POINTER_TYPE_P(type) &&
         TYPE_MAIN_VARIANT(TREE_TYPE(type)) == TYPE_MAIN_VARIANT(TREE_TYPE(va_list_type_node));
}

static const char *parameters_of(tree function, bool are_named, int budget) {
  ada_strings items = {};
  for (tree item = TYPE_ARG_TYPES(function); item && item != void_list_node;
       item = TREE_CHAIN(item)) {
    const char *name = are_named ? IDENTIFIER_POINTER(placeholder(items.count)) : "";
    const char *text = is_decayed_va_list(TREE_VALUE(item))
                           ? ada_format("__builtin_va_list %s", name)
                           : declaration_of(TREE_VALUE(item), name, budget / 2);
    if (!text)
      return nullptr;
    ADA_PUSH(items, text);
  }
  if (stdarg_p(function) || (prototype_p(function) && !items.count))
    ADA_PUSH(items, stdarg_p(function) ? "..." : "void");
  return ada_join(items, ", ");
}

/* Null if C has no spelling for TYPE. */
static const char *declaration_of(tree type, const char *declarator, int budget) {
  tree_code code = typedef_of(type) ? TYPE_DECL : TREE_CODE(type);
  if (!budget)
    return nullptr;
  if (code == POINTER_TYPE)
    return declaration_of(TREE_TYPE(type), ada_format("*%s%s", qualifiers_of(type), declarator),
                          budget - 1);
  if (code != ARRAY_TYPE && code != FUNCTION_TYPE)
    return specifier_of(type) ? ada_format("%s%s%s%s", qualifiers_of(type), specifier_of(type),
                                           *declarator ? " " : "", declarator)
                              : nullptr;
  declarator = *declarator == '*' ? ada_format("(%s)", declarator) : declarator;
  if (code == FUNCTION_TYPE) {
    const char *parameters = parameters_of(type, false, budget);
    declarator = parameters ? ada_format("%s(%s)", declarator, parameters) : nullptr;
  } else {
    const ada_type *array = read_type(type);
    declarator = array->kind != ADA_ARRAY ? nullptr
                 : array->is_flexible     ? ada_format("%s[]", declarator)
                                      : ada_format("%s[%" PRIu64 "]", declarator, array->length);
  }
  return declarator ? declaration_of(TREE_TYPE(type), declarator, budget - 1) : nullptr;
}

static const char *body_of(const char *name, tree profile, wrapped_form form) {
  tree result = TREE_TYPE(profile);
  ada_strings arguments = {};
  for (int i = 0; i < type_num_arguments(profile); i++)
    ADA_PUSH(arguments, IDENTIFIER_POINTER(placeholder(i)));
  /* The parentheses keep a macro of the function's name from expanding. */
  const char *use = form == WRAPS_EXPRESSION || form == WRAPS_INITIALIZER
                        ? name
                        : ada_format(form == WRAPS_FUNCTION ? "(%s)(%s)" : "%s(%s)", name,
                                     ada_join(arguments, ", "));
  if (form == WRAPS_INITIALIZER || form == WRAPS_CALL_OF_INITIALIZER)
    return ada_format("%s = %s;\n  return ada_result;", declaration_of(result, "ada_result"), use);
  return ada_format("%s%s;", VOID_TYPE_P(result) ? "" : "return ", use);
}

/* Two packages may wrap the same name. */
static const char *symbol_for(const char *name) {
  const char *file = lbasename(ada_options.spec_file);
  const char *package = ada_mended(ada_format("%.*s", static_cast<int>(strcspn(file, ".")), file));
  return ada_format("ada_%s__%s", package, name);
}

ada_declaration *wrap(tree name, location_t location, tree profile, wrapped_form form) {
  if (stdarg_p(profile))
    return left_out(name, location, "a wrapper cannot pass on its variable arguments");
  ada_declaration *made = new_declaration(ADA_D_FUNCTION, name, location);
  made->symbol = symbol_for(made->name);
  const char *parameters = parameters_of(profile, true, ADA_MAX_DEPTH);
  const char *heading = parameters ? declaration_of(TREE_TYPE(profile),
                                                    ada_format("%s(%s)", made->symbol, parameters))
                                   : nullptr;
  if (!heading)
    return left_out(name, location, "a type in its profile has no name");
  made->subtype = read_profile(keep(profile));
  made->wrapper = ada_format("%s {\n  %s\n}\n", heading, body_of(made->name, profile, form));
  made->is_addition = true;
  return made;
}

ada_declaration *wrap_function(tree name, tree function) {
  location_t location = location_of_entity(function);
  if (!DECL_INITIAL(function))
    return left_out(name, location, "it is not defined");
  if (!is_included(location))
    return left_out(name, location, "the wrappers cannot include its file");
  /* The wrapper has no attributes, and a prototype even for an old-style definition. */
  auto_vec<tree> types;
  for (tree parameter = DECL_ARGUMENTS(function); parameter; parameter = DECL_CHAIN(parameter))
    types.safe_push(build_qualified_type(TREE_TYPE(parameter), TYPE_UNQUALIFIED));
  tree profile = stdarg_p(TREE_TYPE(function))
                     ? TREE_TYPE(function)
                     : build_function_type_array(TREE_TYPE(TREE_TYPE(function)),
                                                 static_cast<int>(types.length()), types.address());
  ada_declaration *made = wrap(name, location, profile, WRAPS_FUNCTION);
  if (made->kind == ADA_D_FUNCTION)
    describe_function(made, function);
  return made;
}
