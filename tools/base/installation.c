#include "base/installation.h"

#include "base/files.h"
#include "base/process.h"
#include "base/status.h"

static const char plugin_name[] = "ada_unchecked_union.so";

const char *own_executable(void) {
  return absolute_path("/", "/proc/self/exe");
}

static bool is_in_build_tree(void) {
  return file_exists(ada_format("%s/.libs/%s", directory_name(own_executable()), plugin_name));
}

/* An installation may be staged or moved as a whole. */
static const char *installed(const char *directory) {
  return absolute_path(directory_name(own_executable()), relative_path(ADA_BINDIR, directory));
}

const char *library_file(const char *name) {
  const char *own = directory_name(own_executable());
  const char *path = ada_format("%s/%s", is_in_build_tree() ? own : installed(ADA_PLUGINDIR), name);
  if (is_in_build_tree() && !file_exists(path))
    path = ada_format("%s/.libs/%s", own, name);
  if (!file_exists(path))
    give_up("`%s` is missing; install ada-unchecked-union again", path);
  return path;
}

ada_strings plugin_options(ada_strings keys) {
  ada_strings options =
      WORDS(ada_format("-fplugin=%s", library_file(plugin_name)), "-idirafter",
            is_in_build_tree() ? ADA_SOURCE_INCLUDEDIR : installed(ADA_INCLUDEDIR));
  ADA_EACH (i, keys)
    ADA_PUSH(options, ada_format("-fplugin-arg-ada_unchecked_union-%s", keys.items[i]));
  return options;
}
