#include "gcc/expressions/statics.h"

#include "gcc/base/registry.h"
#include "gcc/expressions/generate.h"

/* The number stands for the formats that units share, so that other releases keep apart. */
static tree shared_name(const char *name, const char *suffix = "") {
  return get_identifier(ada_format("__ada1.%s%s", name, suffix));
}

static void share(tree decl, tree name, symbol_visibility visibility) {
  DECL_NAME(decl) = name;
  SET_DECL_ASSEMBLER_NAME(decl, name);
  TREE_PUBLIC(decl) = 1;
  DECL_VISIBILITY(decl) = visibility;
  DECL_VISIBILITY_SPECIFIED(decl) = 1;
  make_decl_one_only(decl, name);
}

/* Unlike a plain integer, it has an alias set of its own. */
tree private_pointer_type() {
  static tree pointer;
  if (!pointer) {
    tree cell = make_node(RECORD_TYPE);
    tree field = build_decl(BUILTINS_LOCATION, FIELD_DECL, get_identifier("bits"),
                            build_nonstandard_integer_type(57, true));
    finish_builtin_struct(cell, "ada private", field, NULL_TREE);
    pointer = keep(build_pointer_type(cell));
  }
  return pointer;
}

static tree initializer_of(const ada_data *data) {
  auto_vec<tree> values;
  ADA_EACH (i, data->members)
    values.safe_push(generate_expression(data->members.items[i]));
  tree fields = NULL_TREE;
  vec<constructor_elt, va_gc> *elements = nullptr;
  for (tree value : values) {
    tree field = build_decl(BUILTINS_LOCATION, FIELD_DECL, NULL_TREE, TREE_TYPE(value));
    DECL_PACKED(field) = 1;
    DECL_CHAIN(field) = fields;
    fields = field;
    CONSTRUCTOR_APPEND_ELT(elements, field, value);
  }
  tree type = make_node(RECORD_TYPE);
  finish_builtin_struct(type, "ada constant", fields, NULL_TREE);
  tree constructor = build_constructor(type, elements);
  TREE_CONSTANT(constructor) = TREE_STATIC(constructor) = 1;
  return constructor;
}

tree generate_data(ada_data *data) {
  static unsigned count;
  const unsigned cache_line = 64;
  if (data->handle)
    return as_tree(data->handle);
  tree initializer = data->members.count ? initializer_of(data) : NULL_TREE;
  tree cell = TREE_TYPE(private_pointer_type());
  tree type = initializer ? TREE_TYPE(initializer)
                          : build_array_type_nelts(cell, CEIL(data->size, int_size_in_bytes(cell)));
  tree name = get_identifier(ada_format("ada.%s.%u", data->name, count++));
  tree variable = keep(build_decl(BUILTINS_LOCATION, VAR_DECL, name, type));
  data->handle = variable;
  TREE_STATIC(variable) = TREE_USED(variable) = TREE_ADDRESSABLE(variable) = 1;
  DECL_ARTIFICIAL(variable) = DECL_IGNORED_P(variable) = 1;
  TREE_READONLY(variable) = initializer != NULL_TREE;
  DECL_INITIAL(variable) = initializer;
  SET_DECL_ALIGN(variable,
                 BITS_PER_UNIT * (initializer || data->size < cache_line ? 8 : cache_line));
  DECL_USER_ALIGN(variable) = 1;
  if (data->scope == ADA_IN_UNIT)
    SET_DECL_ASSEMBLER_NAME(variable, name);
  else
    share(variable, shared_name(data->name),
          data->scope == ADA_IN_MODULE ? VISIBILITY_HIDDEN : VISIBILITY_DEFAULT);
  if (data->scope == ADA_IN_THREAD)
    set_decl_tls_model(variable, decl_default_tls_model(variable));
  varpool_node::finalize_decl(variable);
  return variable;
}

void complete_data(const ada_data *data) {
  tree variable = as_tree(data->handle);
  if (!variable)
    return;
  tree text = build_string(static_cast<unsigned>(data->size), data->text);
  TREE_TYPE(variable) = TREE_TYPE(text) = build_array_type_nelts(char_type_node, data->size);
  TREE_READONLY(variable) = 1;
  DECL_INITIAL(variable) = text;
  relayout_decl(variable);
}

static void add_attribute(tree function, const char *name, tree value = NULL_TREE) {
  DECL_ATTRIBUTES(function) = tree_cons(get_identifier(name), value, DECL_ATTRIBUTES(function));
}

void set_linkage(tree function, const ada_routine *routine) {
  /* Only a routine that was built with -fexceptions is sure to let an exception through. */
  if (routine->flags & ADA_ROUTINE_COMMON)
    share(function, shared_name(routine->name, flag_exceptions ? ".eh" : ""), VISIBILITY_HIDDEN);
  /* GCC 12's list of patchable entries keeps a reference to a copy that the linker drops. */
  add_attribute(function, "patchable_function_entry",
                build_tree_list(NULL_TREE, integer_zero_node));
  if (routine->flags & ADA_ROUTINE_UNSANITIZED && flag_sanitize)
    add_attribute(function, "no_sanitize", build_int_cst(unsigned_type_node, flag_sanitize));
  if (routine->flags & ADA_ROUTINE_NO_THROW)
    TREE_NOTHROW(function) = 1;
  if (routine->flags & ADA_ROUTINE_AT_LOAD) {
    DECL_STATIC_CONSTRUCTOR(function) = 1;
    decl_init_priority_insert(function, MAX_RESERVED_INIT_PRIORITY);
  }
  if (routine->flags & ADA_ROUTINE_AT_UNLOAD) {
    DECL_STATIC_DESTRUCTOR(function) = 1;
    decl_fini_priority_insert(function, MAX_RESERVED_INIT_PRIORITY);
  }
}
