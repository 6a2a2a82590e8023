/* ada_unchecked_union: Ada's variant records for C unions.

     gcc -fplugin=ada_unchecked_union.so [-fplugin-arg-ada_unchecked_union-KEY[=VALUE]]... file.c

   This file connects the adapter to GCC's events. docs/architecture.md describes the whole. */
#include "gcc/base/diagnostics.h"
#include "gcc/frontend/merging.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/attributes.h"
#include "gcc/declarations/encoding.h"
#include "gcc/host.h"
#include "gcc/inference/constants.h"
#include "gcc/operations/constraints.h"
#include "gcc/operations/expand.h"
#include "gcc/bindings/bindings.h"
#include "gcc/bindings/declared.h"
#include "gcc/outputs/files.h"
#include "gcc/bindings/headers.h"
#include "gcc/pass.h"
#include "gcc/frontend/trailer.h"
#include "gcc/runtime/injection.h"
#include "gcc/unit.h"

extern "C" {
#include "core/base/option_parser.h"
#include "core/base/options.h"
#include "core/base/suppressions.h"
}

#include "plugin-version.h"
#include "target-configuration.h"

#define EXPORTED __attribute__((visibility("default")))

EXPORTED int plugin_is_GPL_compatible;

static void (*front_ends_parser)();

/* In place of the language hook. PLUGIN_FINISH_UNIT comes too late to report errors before code
   is generated, and not at all under -fsyntax-only. */
static void parse_file() {
  describe_target();
  front_ends_parser();
  release_members();
  finish_unit();
}

/* PLUGIN_ATTRIBUTES */
static void on_attributes(void *, void *) {
  register_attributes();
  register_choice_names();
}

/* PLUGIN_PRAGMAS */
static void on_pragmas(void *, void *) {
  /* Several targets have only just set the hook that operations use. */
  if (!is_cxx())
    install_operations();
  install_trailer();
  if (!is_cxx())
    install_runtime();
  /* GCC rejects a precompiled header that mentions a name which is now a macro, and so one that was
   * built without the plugin and has lost its annotations. */
  if (!cpp_get_options(parse_in)->preprocessed) {
    /* Under -g3 the callback would go to a debug writer that has not started yet. */
    auto callback = cpp_get_callbacks(parse_in)->define;
    cpp_get_callbacks(parse_in)->define = nullptr;
    cpp_define(parse_in, "ada_unchecked_union=ada_unchecked_union");
    cpp_define(parse_in, "ada_variant_record=ada_variant_record");
    cpp_get_callbacks(parse_in)->define = callback;
  }
}

/* PLUGIN_FINISH_DECL and PLUGIN_FINISH_PARSE_FUNCTION */
static void on_declaration(void *data, void *) {
  tree decl = static_cast<tree>(data);
  if (is_cxx() || !decl || !DECL_P(decl) || TREE_TYPE(decl) == error_mark_node)
    return;
  note_declaration(decl);
  note_named_type(decl);
  explain_static_initializer(decl);
  if (VAR_P(decl))
    elaborate_constraint(decl);
  /* Redeclarations have been merged by now, and their constraints must agree. */
  if (VAR_P(decl) && has_annotations(decl) && COMPLETE_TYPE_P(TREE_TYPE(decl)))
    check_redeclaration(decl);
}

/* PLUGIN_START_PARSE_FUNCTION */
static void on_function(void *, void *) {
  keep_members_apart();
}

/* GCC has no event for a nested function. */
static void finish_body(tree function) {
  elaborate_parameter_constraints(function);
  clear_false_volatility(&DECL_SAVED_TREE(function));
  cgraph_node *node = cgraph_node::get(function);
  for (node = node ? first_nested_function(node) : nullptr; node; node = next_nested_function(node))
    finish_body(node->decl);
}

/* PLUGIN_PRE_GENERICIZE */
static void on_body(void *function, void *) {
  if (!is_cxx())
    finish_body(static_cast<tree>(function));
}

/* PLUGIN_FINISH_TYPE */
static void on_type(void *data, void *) {
  tree type = static_cast<tree>(data);
  if (!type || !TYPE_P(type))
    return;
  note_declaration(TYPE_MAIN_VARIANT(type));
  note_named_type(TYPE_MAIN_VARIANT(type));
  note_union_holder(type);
}

/* PLUGIN_FINISH */
static void on_finish(void *, void *) {
  write_outputs();
}

static bool read_options(const plugin_name_args *plugin) {
  report_scope reports;
  bool are_valid = true;
  for (int i = 0; i < plugin->argc; i++)
    are_valid &= ada_set_option(plugin->argv[i].key, plugin->argv[i].value);
  are_valid = are_valid && check_binding_options();
  ADA_EACH (i, ada_options.suppression_files)
    ada_read_suppressions(ada_options.suppression_files.items[i]);
  if (ada_options.version)
    print_on_terminal(
        ada_format("ada_unchecked_union %s, built for GCC %s\n", ADA_VERSION, gcc_version.basever));
  if (ada_options.help)
    print_on_terminal(ada_options_help());
  return are_valid;
}

EXPORTED int plugin_init(plugin_name_args *plugin, plugin_gcc_version *running) {
  gcc_version.configuration_arguments = ADA_TARGET_CONFIGURATION;
  if (!plugin_default_version_check(running, &gcc_version)) {
    bool is_same_release = strcmp(running->basever, gcc_version.basever) == 0;
    error("%qs was built for GCC %s (%s), but this is GCC %s (%s)%s; rebuild it with %qs set to "
          "this compiler",
          plugin->base_name, gcc_version.basever, gcc_version.datestamp, running->basever,
          running->datestamp, is_same_release ? " with another configuration" : "", "TARGET_CC");
    return 1;
  }
  const char *name = plugin->base_name;
  static plugin_info info = {ADA_VERSION, ada_options_help()};
  register_callback(name, PLUGIN_INFO, nullptr, &info);
  install_host();
  if (!lang_GNU_C() && !is_cxx())
    return 0; /* lto1, or another language in a mixed build */
  if (!read_options(plugin))
    return 0;

  register_roots(name);
  register_callback(name, PLUGIN_ATTRIBUTES, on_attributes, nullptr);
  register_callback(name, PLUGIN_PRAGMAS, on_pragmas, nullptr);
  register_callback(name, PLUGIN_FINISH_DECL, on_declaration, nullptr);
  register_callback(name, PLUGIN_FINISH_PARSE_FUNCTION, on_declaration, nullptr);
  register_callback(name, PLUGIN_START_PARSE_FUNCTION, on_function, nullptr);
  register_callback(name, PLUGIN_PRE_GENERICIZE, on_body, nullptr);
  register_callback(name, PLUGIN_FINISH, on_finish, nullptr);
  if (!is_cxx())
    register_callback(name, PLUGIN_FINISH_TYPE, on_type, nullptr);
  front_ends_parser = lang_hooks.parse_file;
  lang_hooks.parse_file = parse_file;
  if (!is_cxx())
    register_flow_pass(name);
  return 0;
}
