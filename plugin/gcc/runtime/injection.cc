/* No event lies between the end of the unit and the front end's last cleanups, but the debug writer
   is told that the main file has ended. So at the last token, its hooks are replaced until then. */
#include "gcc/runtime/injection.h"

#include "gcc/base/registry.h"
#include "gcc/expressions/statics.h"
#include "gcc/runtime/source.h"

#include "debug.h"
#include "output.h"
#include "plugin.h"

extern "C" {
#include "core/base/options.h"
#include "core/operations/raise.h"
}

ADA_WEAK(push_file_scope);
ADA_WEAK(pop_file_scope);
ADA_WEAK(c_parse_file);
ADA_WEAK(flag_isoc99);

static const char prefix[] = "__ada_rt_";

static decltype(cpp_callbacks::line_change) earlier_callback;
static const gcc_debug_hooks *real_hooks;
static gcc_debug_hooks own_hooks;

template <typename T> class setting {
public:
  template <typename U> setting(T &variable, U value) : m_variable(variable), m_before(variable) {
    variable = value;
  }
  ~setting() {
    m_variable = m_before;
  }

private:
  T &m_variable;
  T m_before;
};

/* Until the end of a scope. */
#define SET(name, variable, value) \
  setting<plain_value<decltype(variable)>::type> name(variable, value)
template <typename T> struct plain_value { typedef T type; };
template <typename T> struct plain_value<T &> { typedef T type; };

/* The program's macros and poisoned names. */
class hidden_names {
public:
  explicit hidden_names(const vec<tree> &names) {
    for (tree name : names) {
      cpp_hashnode *node = C_CPP_HASHNODE(name);
      if (!cpp_user_macro_p(node) && !(node->flags & NODE_POISONED))
        continue;
      m_saved.safe_push({node, node->type, node->flags});
      node->type = NT_VOID;
      node->flags &= ~(NODE_POISONED | NODE_DIAGNOSTIC);
    }
  }
  ~hidden_names() {
    for (const saved &item : m_saved) {
      item.node->type = item.type;
      item.node->flags = item.flags;
    }
  }

private:
  struct saved {
    cpp_hashnode *node;
    node_type type;
    unsigned flags;
  };
  auto_vec<saved> m_saved;
};

static void parse(runtime_parts parts) {
  auto_vec<char> text;
  auto_vec<tree> names;
  write_runtime_source(parts, text, names);
  unsigned length = text.length();
  /* The lexer reads ahead, a vector at a time. */
  text.safe_push('\n');
  text.safe_grow_cleared(length + 128);

  hidden_names hidden(names);
  SET(no_warnings, inhibits_warnings(), true);
  SET(no_events, flag_plugin_added, false);
  SET(no_sanitizers, flag_sanitize, 0);
  SET(dialect, flag_isoc99, 1);
  SET(no_packing, flag_pack_struct, 0);
  SET(no_pragma_pack, maximum_field_alignment, 0);
  SET(byte_order, default_sso, SSO_NATIVE);
  SET(not_the_first_symbol, first_global_object_name, "");
  SET(no_file_changes, cpp_get_callbacks(parse_in)->file_change, nullptr);
  SET(location, input_location, input_location);
  linemap_add(line_table, LC_ENTER, 1, "<run time>", 1);
  cpp_push_buffer(parse_in, reinterpret_cast<const unsigned char *>(text.address()), length, true);
  push_file_scope();
  c_parse_file();
  pop_file_scope();
  linemap_add(line_table, LC_LEAVE, 0, nullptr, 0);
}

/* Each unit compiles the run time again, and to optimize all of it would take three times as long.
 */
static tree unoptimized() {
  static tree node;
  if (!node) {
    node = keep(copy_node(optimization_default_node));
    TREE_OPTIMIZATION(node)->x_optimize = 0;
    TREE_OPTIMIZATION(node)->x_optimize_size = 0;
  }
  return node;
}

/* Like an inline function of C++, each is output only where it is used, and the linker keeps one.
 */
static void adopt(symtab_node *node) {
  tree decl = node->decl;
  const char *name = IDENTIFIER_POINTER(DECL_NAME(decl));
  if (strncmp(name, prefix, strlen(prefix)) == 0)
    name += strlen(prefix);
  bool is_entry =
      TREE_PUBLIC(decl) && !(TREE_CODE(decl) == FUNCTION_DECL && DECL_DECLARED_INLINE_P(decl));
  share_definition(decl, ada_format("rt.%s%s", name, flag_hosted || VAR_P(decl) ? "" : ".bare"),
                   strncmp(name, "process_", strlen("process_")) == 0);
  DECL_COMDAT(decl) = DECL_ARTIFICIAL(decl) = 1;
  node->force_output = node->no_reorder = false;
  if (TREE_CODE(decl) == FUNCTION_DECL) {
    bool is_hot = lookup_attribute("hot", DECL_ATTRIBUTES(decl));
    DECL_UNINLINABLE(decl) |= is_entry || !is_hot;
    if (optimize && !is_hot)
      DECL_FUNCTION_SPECIFIC_OPTIMIZATION(decl) = unoptimized();
    leave_uninstrumented(decl);
    DECL_ATTRIBUTES(decl) = tree_cons(get_identifier("no_profile_instrument_function"), NULL_TREE,
                                      DECL_ATTRIBUTES(decl));
  } else if (!TREE_READONLY(decl) && initializer_zerop(DECL_INITIAL(decl))) {
    /* Even under -fno-zero-initialized-in-bss, the table takes no room in a file. */
    DECL_INITIAL(decl) = NULL_TREE;
  }
  /* Only the library has a pointer to it, so a store to an entry need not make the code load it
   * again. */
  if (strcmp(name, "module_table") == 0)
    DECL_NONALIASED(decl) = 1;
  enroll(SUPPORT, decl);
}

static tree redirect_call(tree *node, int *, void *provisional) {
  if (TREE_CODE(*node) == CALL_EXPR && get_callee_fndecl(*node) == provisional) {
    CALL_EXPR_FN(*node) = build_fold_addr_expr(find_support(ADA_PROVISIONAL_RAISE));
    TREE_TYPE(*node) = void_type_node;
  }
  return NULL_TREE;
}

static void inject() {
  tree provisional = find_support(ADA_PROVISIONAL_RAISE);
  bool has_annotations = enrolled(ANNOTATED_TYPES);
  runtime_parts parts = {ada_options.check && has_annotations,
                         ada_options.sanitize && POINTER_SIZE >= 32 &&
                             (has_annotations || ada_options.sanitize_all)};
  if (!provisional && !parts.checks && !parts.sanitizer)
    return;
  int first_of_ours = allocate_decl_uid();
  parse(parts);
  symtab_node *node;
  auto_vec<symtab_node *> ours;
  FOR_EACH_SYMBOL (node) {
    if (node->definition && static_cast<int>(DECL_UID(node->decl)) > first_of_ours)
      ours.safe_push(node);
  }
  for (symtab_node *definition : ours)
    adopt(definition);
  cgraph_node *function;
  FOR_EACH_DEFINED_FUNCTION (function) {
    if (provisional && DECL_ARTIFICIAL(function->decl) && TREE_THIS_VOLATILE(function->decl))
      walk_tree(&DECL_SAVED_TREE(function->decl), redirect_call, provisional, nullptr);
  }
}

static void on_end_of_unit(unsigned line) {
  own_hooks = *real_hooks;
  own_hooks.register_main_translation_unit = debug_nothing_tree;
  if (!seen_error())
    inject();
  debug_hooks = real_hooks;
  if (debug_hooks->start_end_main_source_file)
    debug_hooks->end_source_file(line);
}

static void on_line(cpp_reader *reader, const cpp_token *token, int is_in_arguments) {
  if (earlier_callback)
    earlier_callback(reader, token, is_in_arguments);
  if (token->type != CPP_EOF || is_in_arguments || cpp_get_buffer(reader) || real_hooks)
    return;
  real_hooks = debug_hooks;
  own_hooks = *real_hooks;
  own_hooks.start_end_main_source_file = true;
  own_hooks.end_source_file = on_end_of_unit;
  debug_hooks = &own_hooks;
}

void install_runtime() {
  if (flag_preprocess_only || flag_syntax_only || pch_file)
    return;
  earlier_callback = cpp_get_callbacks(parse_in)->line_change;
  cpp_get_callbacks(parse_in)->line_change = on_line;
}
