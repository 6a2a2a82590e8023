#include "gcc/frontend/complete.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"

#include <spawn.h>

extern "C" {
#include "core/base/options.h"
}

ADA_WEAK(identifier_global_tag);
ADA_WEAK(identifier_global_value);

struct type_list {
  auto_vec<const ada_complete_type *> names;
  hash_map<tree, const ada_complete_type *> first_names;
};

static type_list &listed() {
  static type_list *instance = new type_list;
  return *instance;
}

static void add_text(inchash::hash &shape, const char *text) {
  shape.add(text, strlen(text));
}

static void add_shape(inchash::hash &shape, tree type, int levels) {
  type = strip_array_types(type);
  shape.add_hwi(type == error_mark_node ? 0 : int_size_in_bytes(type));
  for (tree item = TREE_CODE(type) == ENUMERAL_TYPE ? TYPE_VALUES(type) : NULL_TREE; item;
       item = TREE_CHAIN(item))
    add_text(shape, IDENTIFIER_POINTER(TREE_PURPOSE(item)));
  for (tree field = RECORD_OR_UNION_TYPE_P(type) && levels ? TYPE_FIELDS(type) : NULL_TREE; field;
       field = DECL_CHAIN(field)) {
    add_text(shape, DECL_NAME(field) ? IDENTIFIER_POINTER(DECL_NAME(field)) : "");
    add_shape(shape, TREE_TYPE(field), levels - 1);
  }
}

/* It must not depend on where the sources lie, or on the lines of the file. */
static uint32_t shape_of(tree type) {
  const int most_levels = 3;
  inchash::hash shape;
  const char *file = TYPE_STUB_DECL(type) ? DECL_SOURCE_FILE(TYPE_STUB_DECL(type)) : nullptr;
  add_text(shape, file ? lbasename(file) : "");
  add_shape(shape, type, most_levels);
  return shape.end() | 1U;
}

static void add_name(tree type, const char *keyword, tree name, uint32_t shape) {
  ada_complete_type *complete = ADA_NEW(ada_complete_type);
  *complete = {
      ada_format("ADA_COMPLETE_%s%s%s", keyword, *keyword ? "_" : "", IDENTIFIER_POINTER(name)),
      ada_format("%s%s%s", keyword, *keyword ? " " : "", IDENTIFIER_POINTER(name)), shape};
  listed().names.safe_push(complete);
  if (!listed().first_names.get(type))
    listed().first_names.put(keep(type), complete);
}

static void add_names(tree type) {
  uint32_t shape = shape_of(type);
  tree tag = TYPE_IDENTIFIER(type);
  if (tag && identifier_global_tag(tag) == type)
    add_name(type, TREE_CODE(type) == UNION_TYPE ? "union" : "struct", tag, shape);
  auto_vec<tree> typedefs;
  for (tree variant = type; variant; variant = TYPE_NEXT_VARIANT(variant)) {
    tree decl = TYPE_NAME(variant);
    if (decl && TREE_CODE(decl) == TYPE_DECL && TREE_TYPE(decl) == variant && DECL_NAME(decl) &&
        identifier_global_value(DECL_NAME(decl)) == decl)
      typedefs.safe_push(decl);
  }
  typedefs.qsort(in_order_of_declaration);
  for (tree decl : typedefs)
    add_name(type, "", DECL_NAME(decl), shape);
}

void list_complete_types() {
  auto_vec<tree> items;
  hash_set<tree> seen;
  enrolled_in_order(UNION_HOLDERS, items);
  for (tree item : items) {
    if (!seen.add(TREE_VALUE(item)))
      add_names(TREE_VALUE(item));
    for (tree field = TYPE_FIELDS(TREE_VALUE(item)); field; field = DECL_CHAIN(field)) {
      tree target = POINTER_TYPE_P(TREE_TYPE(field)) ? TREE_TYPE(TREE_TYPE(field)) : void_type_node;
      if (TREE_CODE(target) == RECORD_TYPE && COMPLETE_TYPE_P(target) &&
          !seen.add(TYPE_MAIN_VARIANT(target)))
        add_names(TYPE_MAIN_VARIANT(target));
    }
  }
}

const vec<const ada_complete_type *> &complete_types() {
  return listed().names;
}

const ada_complete_type *find_complete_type(tree type) {
  const ada_complete_type **found = listed().first_names.get(TYPE_MAIN_VARIANT(type));
  return found ? *found : nullptr;
}

static bool is_for_output(const cl_decoded_option &option) {
  for (const char *start : {"-E", "-o", "-M", "-d", "-P", "-C", "-H", "-v", "-W",
                            "-fpch-preprocess", "-fplugin-arg-ada_unchecked_union"})
    if (strncmp(option.orig_option_with_args_text, start, strlen(start)) == 0)
      return true;
  return false;
}

/* This compiler's own command, made to parse the unit and list its types. */
static ada_strings listing_command() {
  ada_strings words = {};
  for (unsigned i = 0; i < save_decoded_options_count; i++)
    for (size_t j = 0; !is_for_output(save_decoded_options[i]) &&
                       j < save_decoded_options[i].canonical_option_num_elements;
         j++)
      ADA_PUSH(words, save_decoded_options[i].canonical_option[j]);
  for (const char *word : {"-w", "-fsyntax-only", "-o", HOST_BIT_BUCKET,
                           "-fplugin-arg-ada_unchecked_union-list-types"})
    ADA_PUSH(words, word);
  ADA_PUSH(words, nullptr);
  return words;
}

/* An error in the unit is left for the compiler proper to report. */
static ada_strings macros_by_parsing() {
  ada_strings macros = {};
  ada_strings words = listing_command();
  FILE *output = tmpfile();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  pid_t child;
  if (!output || posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO) ||
      posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, HOST_BIT_BUCKET, O_WRONLY, 0) ||
      posix_spawnp(&child, words.items[0], &actions, nullptr, const_cast<char **>(words.items),
                   environ) ||
      waitpid(child, nullptr, 0) < 0) {
    ada_error(0, "option", "cannot run `%s` to learn which types are complete", words.items[0]);
  } else {
    rewind(output);
    char *line = nullptr;
    for (size_t room = 0; getline(&line, &room, output) > 0;)
      ADA_PUSH(macros, ada_format("%.*s", static_cast<int>(strcspn(line, "\n")), line));
    free(line);
  }
  posix_spawn_file_actions_destroy(&actions);
  if (output)
    fclose(output);
  return macros;
}

/* Whether an annotation file has TEXT on some line. */
static bool annotations_mention(const char *text) {
  bool is_found = false;
  ADA_EACH (i, ada_options.annotation_files)
    if (FILE *file = fopen(ada_options.annotation_files.items[i], "r")) {
      char *line = nullptr;
      for (size_t room = 0; !is_found && getline(&line, &room, file) > 0;)
        is_found = strstr(line, text) != nullptr;
      free(line);
      fclose(file);
    }
  return is_found;
}

ada_strings complete_type_macros() {
  report_scope reports;
  ada_strings macros = {};
  bool is_mentioned = flag_preprocess_only && annotations_mention("ADA_COMPLETE_");
  bool is_piped = !*main_input_filename || ada_same_string(main_input_filename, "<stdin>") ||
                  ada_same_string(main_input_filename, "-");
  if (is_mentioned && is_piped)
    ada_error(0, "option",
              "`ADA_COMPLETE_` macros need a source file under `-E`, not the standard input");
  else if (!is_piped && !is_cxx() &&
           (is_mentioned || (flag_preprocess_only && annotations_mention("include \""))))
    return macros_by_parsing();
  for (const ada_complete_type *type : listed().names)
    ADA_PUSH(macros, ada_format("%s=0x%08" PRIx32, type->macro, type->shape));
  return macros;
}
