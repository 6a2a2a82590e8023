#include "gcc/bindings/includes.h"

#include "gcc/bindings/expansion.h"

extern "C" {
#include "core/base/options.h"
}

ADA_WEAK(get_added_cpp_dirs);
/* It is overloaded, so ADA_WEAK cannot name it. */
// NOLINTNEXTLINE(readability-redundant-declaration)
extern const unsigned char *cpp_macro_definition(cpp_reader *, cpp_hashnode *)
    __attribute__((weak));

static bool includes_main_file;

static bool is_regular(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static const char *real_path(const char *path) {
  char *real = lrealpath(path);
  const char *copy = ada_format("%s", real);
  free(real);
  return copy;
}

static bool is_found_as(const char *name, const char *file) {
  for (cpp_dir *directory = get_added_cpp_dirs(INC_BRACKET); directory; directory = directory->next)
    if (is_regular(ada_format("%s/%s", directory->name, name)))
      return strcmp(real_path(ada_format("%s/%s", directory->name, name)), real_path(file)) == 0;
  return false;
}

/* The shortest name by which `#include <...>` finds FILE in a system directory, or null. */
static const char *system_name(const char *file) {
  const char *best = nullptr;
  for (cpp_dir *directory = get_added_cpp_dirs(INC_BRACKET); directory;
       directory = directory->next) {
    const char *prefix = real_path(directory->name);
    size_t length = strlen(prefix);
    const char *name =
        strncmp(file, prefix, length) == 0 && file[length] == '/' ? file + length + 1 : nullptr;
    if (name && directory->sysp && (!best || name > best) && is_found_as(name, file))
      best = name;
  }
  return best;
}

const char *place_of(ada_location location) {
  static ada_map names;
  expanded_location place = expand_location(location);
  if (!place.file || !place.line || *place.file == '<')
    return nullptr;
  const char *name = static_cast<const char *>(ada_map_get(&names, place.file));
  if (!name) {
    name = system_name(real_path(place.file));
    name = ada_format("%s", ada_printable(name ? name : lbasename(place.file), true));
    ada_map_put(&names, ada_format("%s", place.file), const_cast<char *>(name));
  }
  return ada_format("%s:%d", name, place.line);
}

/* So that the file of wrappers moves with the project. Both paths are absolute. */
static const char *relative_path(const char *directory, const char *file) {
  size_t common = 0;
  for (size_t i = 0; directory[i] && directory[i] == file[i]; i++)
    common = directory[i] == '/' ? i + 1 : common;
  if (common <= 1)
    return file;
  ada_text path = {};
  for (const char *rest = directory + common; *rest; rest++)
    ada_append(&path, "%s", *rest == '/' ? "../" : "");
  return ada_format("%s%s", ada_string(&path), file + common);
}

static const char *inclusion_of(const char *file) {
  file = real_path(file);
  if (const char *name = system_name(file))
    return ada_format("#include <%s>\n", name);
  const char *output = ada_options.spec_wrappers_file;
  const char *directory =
      real_path(ada_format("%.*s.", static_cast<int>(lbasename(output) - output), output));
  return ada_format("#include \"%s\"\n", relative_path(ada_format("%s/", directory), file));
}

static bool is_main_file(const char *file) {
  return file && strcmp(file, main_input_filename) == 0;
}

static bool is_command_line(const char *file) {
  return file && (strcmp(file, "<command-line>") == 0 || strcmp(file, _("<command-line>")) == 0);
}

static bool is_replayed(const char *file) {
  return is_command_line(file) || (is_main_file(file) && !includes_main_file);
}

bool is_included(ada_location location) {
  return includes_main_file || !is_main_file(LOCATION_FILE(location));
}

/* A second copy of the main file would define these again. */
static bool main_file_defines_symbol() {
  symtab_node *node;
  FOR_EACH_DEFINED_SYMBOL(node)
  if (TREE_PUBLIC(node->decl) && !DECL_EXTERNAL(node->decl) &&
      is_main_file(DECL_SOURCE_FILE(node->decl)))
    return true;
  return false;
}

static bool is_users_include(const line_map_ordinary *map) {
  const line_map_ordinary *from =
      map->reason == LC_ENTER ? linemap_included_from_linemap(line_table, map) : nullptr;
  if (!from || !is_replayed(LINEMAP_FILE(from)) || !is_regular(LINEMAP_FILE(map)) ||
      strcmp(lbasename(LINEMAP_FILE(map)), "stdc-predef.h") == 0)
    return false;
  ADA_EACH (i, ada_options.annotation_files)
    if (strcmp(real_path(ada_options.annotation_files.items[i]), real_path(LINEMAP_FILE(map))) == 0)
      return false;
  return true;
}

static void put_definition(ada_text *text, tree name) {
  const char *spelling = IDENTIFIER_POINTER(name);
  /* The plugin defines these itself. */
  if (id_equal(name, "ada_unchecked_union") || id_equal(name, "ada_variant_record") ||
      strncmp(spelling, "ADA_UNIT_", strlen("ADA_UNIT_")) == 0 ||
      strncmp(spelling, "ADA_COMPLETE_", strlen("ADA_COMPLETE_")) == 0)
    return;
  ada_append(text, "#undef %s\n#define %s\n", spelling,
             reinterpret_cast<const char *>(cpp_macro_definition(parse_in, C_CPP_HASHNODE(name))));
}

/* The macros of the command line may choose the layouts, so they are written too. */
const char *read_preamble(bool is_bound) {
  includes_main_file = is_bound && is_regular(main_input_filename) && !main_file_defines_symbol();
  auto_vec<tree> macros;
  list_macros([](location_t where, void *) { return is_replayed(LOCATION_FILE(where)); }, nullptr,
              macros);
  ada_text text = {};
  unsigned next = 0;
  for (int i = 0; i < static_cast<int>(LINEMAPS_ORDINARY_USED(line_table)); i++) {
    const line_map_ordinary *map = LINEMAPS_ORDINARY_MAP_AT(line_table, i);
    if (!is_users_include(map))
      continue;
    while (next < macros.length() && macro_named(macros[next])->line < MAP_START_LOCATION(map))
      put_definition(&text, macros[next++]);
    ada_append(&text, "%s", inclusion_of(LINEMAP_FILE(map)));
  }
  while (next < macros.length())
    put_definition(&text, macros[next++]);
  ada_append(&text, "%s", includes_main_file ? inclusion_of(main_input_filename) : "");
  return ada_string(&text);
}
