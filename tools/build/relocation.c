#include "build/relocation.h"

#include "base/files.h"
#include "base/process.h"
#include "base/status.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* It lies in the state, since a build may write these paths into its own files. */
static const char *mirror_in(const char *state) {
  return ada_format("%s/gcc", state);
}

static const char *ask_driver(const char *option, const char *wrappers) {
  job question = {split_words(ADA_TARGET_CC), .is_captured = true,
                  .environment = WORDS(ada_format("COMPILER_PATH=%s", wrappers))};
  ADA_PUSH(question.words, option);
  return run_job(&question)
             ? ada_format("%.*s", (int)strcspn(question.output, "\n"), question.output)
             : "";
}

static void make_directories(const char *path) {
  if (file_exists(path))
    return;
  make_directories(directory_name(path));
  make_directory(path);
}

/* The first link of a name stays. */
static void add_link(const char *target, const char *directory, const char *name) {
  make_directories(directory);
  if (symlink(target, ada_format("%s/%s", directory, name)) != 0 && errno != EEXIST)
    give_up("cannot write in `%s`: %s", directory, strerror(errno));
}

/* REAL ends in TARGET/VERSION. */
static const char *place_for(const char *real, const char *root) {
  return ada_format("%s/%s", root, base_name(directory_name(real)));
}

static ada_strings entries_of(const char *path) {
  return file_exists(ada_format("%s/.", path)) ? list_directory(path, "") : (ada_strings){0};
}

/* The variable speaks to every GCC of the build, so the system's own must find themselves there
 * too. */
static void link_system_compilers(const char *system, const char *root) {
  ada_strings targets = entries_of(system);
  ADA_EACH (i, targets) {
    ada_strings versions = entries_of(targets.items[i]);
    ADA_EACH (j, versions)
      add_link(versions.items[j], place_for(versions.items[j], root), base_name(versions.items[j]));
  }
}

ada_strings relocation_environment(const char *state, const char *wrappers) {
  const char *compiler = ask_driver("-print-prog-name=cc1", wrappers);
  if (*compiler != '/' || starts_with(compiler, wrappers))
    return (ada_strings){0};
  const char *programs = absolute_path("/", directory_name(compiler));
  const char *libraries =
      absolute_path("/", directory_name(ask_driver("-print-file-name=plugin", wrappers)));
  const char *mirror = mirror_in(state);
  const char *lib = ada_format("%s/lib/gcc", mirror);
  const char *libexec = ada_format("%s/libexec/gcc", mirror);
  remove_tree(mirror);
  add_link(directory_name(directory_name(libraries)), mirror, "real");
  add_link(libraries, place_for(libraries, lib), base_name(libraries));
  ada_strings all = list_directory(programs, "");
  ADA_EACH (i, all)
    if (!file_exists(ada_format("%s/%s", wrappers, base_name(all.items[i]))))
      add_link(all.items[i], ada_format("%s/%s", place_for(programs, libexec), base_name(programs)),
               base_name(all.items[i]));
  link_system_compilers("/usr/lib/gcc", lib);
  link_system_compilers("/usr/lib64/gcc", lib);
  link_system_compilers("/usr/libexec/gcc", libexec);
  return WORDS(ada_format("GCC_EXEC_PREFIX=%s/", lib));
}

void undo_relocation(const char *state, ada_strings words) {
  const char *shown = ada_format("%s/lib/gcc/", mirror_in(state));
  if (!ada_same_string(getenv("GCC_EXEC_PREFIX"), shown))
    return;
  const char *real = ada_format("%s/", absolute_path(mirror_in(state), "real"));
  setenv("GCC_EXEC_PREFIX", real, true);
  ADA_EACH (i, words)
    if (starts_with(words.items[i], shown))
      words.items[i] = ada_format("%s%s", real, words.items[i] + strlen(shown));
}
