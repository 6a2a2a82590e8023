#include "gcc/expressions/statics.h"

#include "gcc/base/registry.h"
#include "gcc/expressions/generate.h"

/* The number stands for the formats that units share, so that other releases keep apart. */
void share_definition(tree decl, const char *name, bool is_for_process) {
  /* Only a function that was built with -fexceptions is sure to let an exception through. */
  tree symbol =
      get_identifier(ada_format("__ada1.%s%s", name, flag_exceptions && !VAR_P(decl) ? ".eh" : ""));
  SET_DECL_RTL(decl, nullptr);
  symtab->change_decl_assembler_name(decl, symbol);
  TREE_PUBLIC(decl) = 1;
  DECL_VISIBILITY(decl) = is_for_process ? VISIBILITY_DEFAULT : VISIBILITY_HIDDEN;
  DECL_VISIBILITY_SPECIFIED(decl) = 1;
  make_decl_one_only(decl, symbol);
  if (VAR_P(decl) && DECL_THREAD_LOCAL_P(decl))
    set_decl_tls_model(decl, decl_default_tls_model(decl));
  /* A shared object with a unique symbol is never unloaded. C has no other use for them. */
  flag_gnu_unique = 0;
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
    DECL_CHAIN(field) = fields;
    fields = field;
    CONSTRUCTOR_APPEND_ELT(elements, field, value);
  }
  tree type = make_node(RECORD_TYPE);
  /* The members need no padding, and -Wpadded or -Wpacked would be about a type that is not there.
   */
  bool was_inhibited = inhibits_warnings();
  inhibits_warnings() = true;
  finish_builtin_struct(type, "ada constant", fields, NULL_TREE);
  inhibits_warnings() = was_inhibited;
  tree constructor = build_constructor(type, elements);
  TREE_CONSTANT(constructor) = TREE_STATIC(constructor) = 1;
  return constructor;
}

tree generate_data(ada_data *data) {
  static unsigned count;
  if (data->handle)
    return as_tree(data->handle);
  tree initializer = data->members.count ? initializer_of(data) : NULL_TREE;
  tree type = initializer ? TREE_TYPE(initializer) : build_array_type_nelts(char_type_node, 1);
  tree name = get_identifier(ada_format("ada.%s.%u", data->name, count++));
  tree variable = keep(build_decl(BUILTINS_LOCATION, VAR_DECL, name, type));
  data->handle = variable;
  TREE_STATIC(variable) = TREE_USED(variable) = TREE_ADDRESSABLE(variable) = 1;
  DECL_ARTIFICIAL(variable) = DECL_IGNORED_P(variable) = 1;
  TREE_READONLY(variable) = initializer != NULL_TREE;
  DECL_INITIAL(variable) = initializer;
  SET_DECL_ALIGN(variable, UINT64_C(8) * BITS_PER_UNIT);
  DECL_USER_ALIGN(variable) = 1;
  SET_DECL_ASSEMBLER_NAME(variable, name);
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

/* GCC 12's list of patchable entries keeps a reference to a copy that the linker drops. */
static void leave_unpatchable(tree function) {
  add_attribute(function, "patchable_function_entry",
                build_tree_list(NULL_TREE, integer_zero_node));
}

void leave_uninstrumented(tree function) {
  leave_unpatchable(function);
  DECL_NO_INSTRUMENT_FUNCTION_ENTRY_EXIT(function) = 1;
  if (flag_sanitize)
    add_attribute(function, "no_sanitize", build_int_cst(unsigned_type_node, flag_sanitize));
  /* A transaction need not undo what it stores. */
  if (flag_tm)
    TREE_TYPE(function) = build_type_attribute_variant(
        TREE_TYPE(function), tree_cons(get_identifier("transaction_pure"), NULL_TREE,
                                       TYPE_ATTRIBUTES(TREE_TYPE(function))));
}

void set_linkage(tree function, const ada_routine *routine) {
  if (routine->flags & ADA_ROUTINE_COMMON) {
    share_definition(function, routine->name, false);
    DECL_NAME(function) = DECL_ASSEMBLER_NAME(function);
  }
  if (routine->flags & ADA_ROUTINE_UNSANITIZED)
    leave_uninstrumented(function);
  else
    leave_unpatchable(function);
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
