#include "build/wrappers.h"

#include "base/files.h"
#include "base/installation.h"
#include "base/status.h"
#include "build/build.h"
#include "build/cc1_command.h"
#include "build/relocation.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* What the driver would have run. It is asked once in a build. */
static const char *real_program(const build *plan, const char *name) {
  const char *driver = getenv("COLLECT_GCC");
  if (!driver)
    give_up("only GCC may run `%s/%s`", plan->wrappers, name);
  const char *search = getenv("PATH");
  const char *identity = strchr(driver, '/') ? absolute_path(working_directory(), driver)
                                             : ada_format("%s %s", driver, search ? search : "");
  const char *cache = ada_format("%s/%s.%s", plan->wrappers, digest_of(identity), name);
  const char *known = read_text(cache);
  if (known)
    return known;
  job question = {
      WORDS(driver, ada_format("-print-prog-name=%s", name)), .is_captured = true,
      .environment =
          WORDS(plan->old_path ? ada_format("COMPILER_PATH=%s", plan->old_path) : "COMPILER_PATH")};
  const char *answer =
      run_job(&question) ? ada_format("%.*s", (int)strcspn(question.output, "\n"), question.output)
                         : "";
  if (!strchr(answer, '/') || starts_with(answer, plan->wrappers))
    give_up("`%s` does not say where its %s is", driver, name);
  write_text(cache, absolute_path(working_directory(), answer));
  return read_needed_text(cache);
}

static bool loads_plugin(const build *plan, const char *compiler) {
  const char *stem = ada_format("%s/%s", plan->wrappers, digest_of(compiler));
  const char *yes = ada_format("%s.loads", stem);
  const char *note = ada_format("%s.note", stem);
  if (file_exists(yes) || file_exists(note))
    return file_exists(yes);
  job trial = {
      WORDS(compiler, "-quiet", "-fsyntax-only", "-fpreprocessed", "/dev/null", "-o", "/dev/null"),
      .is_captured = true};
  add_words(&trial.words, plugin_options((ada_strings){0}));
  if (run_job(&trial))
    write_text(yes, "");
  else
    write_text(note, ada_format("what `%s` compiled is not checked, since it cannot load the "
                                "plugin, which was built for `%s`",
                                getenv("COLLECT_GCC"), ADA_TARGET_CC));
  return trial.status == 0;
}

/* Autoconf, CMake and Meson have their own names for those. */
static bool is_configure_test(const char *source) {
  static const char *const marks[] = {"/conftest.",           "/conftest/",     "/conftstm",
                                      "/CMakeTmp/",           "/CMakeScratch/", "/CompilerIdC/",
                                      "/CMakeCCompilerABI.c", "/meson-private/"};
  const char *place = ada_format("%s/\n/%s", working_directory(), source);
  for (size_t i = 0; i < ADA_COUNT(marks); i++)
    if (strstr(place, marks[i]))
      return true;
  return false;
}

static ada_strings header_environment(void) {
  static const char *const names[] = {"CPATH", "C_INCLUDE_PATH", "GCC_EXEC_PREFIX",
                                      "DEPENDENCIES_OUTPUT", "SUNPRO_DEPENDENCIES"};
  ada_strings environment = {0};
  for (size_t i = 0; i < ADA_COUNT(names); i++) {
    const char *value = strstr(names[i], "DEPENDENCIES") ? NULL : getenv(names[i]);
    ADA_PUSH(environment, value ? ada_format("%s=%s", names[i], value) : names[i]);
  }
  return environment;
}

static unit new_unit(const build *plan, const char *root, const char *compiler,
                     cc1_command command) {
  unit one = {NULL,
              root,
              working_directory(),
              command.source,
              command.object,
              WORDS(compiler),
              header_environment(),
              plan->purpose,
              plan->settings,
              plan->name,
              getenv("ADA_UNIONS_ENTRY"),
              file_clock(),
              false};
  add_words(&one.words, command.repeatable);
  const char *identity = ada_format("%s\n%s\n%s\n%s", one.directory, one.source, one.object,
                                    ada_join(one.words, "\n"));
  one.path = ada_format("%s/units/%s.json", plan->state, digest_of(identity));
  return one;
}

/* Only a unit that has something to check needs its source again. */
static void save(const unit *one, const char *record) {
  remove_tree(file_beside(one, ""));
  if (!strstr(record, "\"subjects\": []") || strstr(record, "\"annotated\": true"))
    keep_source(one);
  save_unit(one, record);
}

static int compile_unit(const unit *one, ada_strings words, bool has_record) {
  const char *staged = ada_format("%s.%ld.record", one->path, (long)getpid());
  job compile = {words, .keeps_output = true};
  if (has_record)
    ADA_PUSH(compile.words, ada_format("-fplugin-arg-ada_unchecked_union-record=%s", staged));
  if (run_job(&compile)) {
    const char *record = read_text(staged);
    unlink(staged);
    save(one, record ? record : "");
  }
  return compile.status;
}

int wrap_compiler(ada_strings words) {
  const char *root;
  build plan = load_build(words.items[0], &root);
  undo_relocation(plan.state, words);
  cc1_command command = read_cc1_command(words);
  words.items[0] = real_program(&plan, "cc1");
  if (!command.source || command.is_assembly || (command.only_preprocesses && !command.is_split) ||
      is_configure_test(command.source) || !loads_plugin(&plan, words.items[0]))
    become(words);
  ada_strings options = plugin_options(plan.keys);
  add_words(&words,
            (ada_strings){options.items + command.has_plugin, options.count - command.has_plugin});
  ADA_PUSH(words, "-Wno-invalid-pch");
  if (command.makes_header || (command.is_preprocessed && command.is_split))
    become(words);
  unit one = new_unit(&plan, root, words.items[0], command);
  return compile_unit(&one, words, !command.only_preprocesses && !command.is_preprocessed);
}

/* A freestanding program, a partial link and one for another target cannot take our objects. */
static bool takes_objects(const build *plan, ada_strings words) {
  const char *options = getenv("COLLECT_GCC_OPTIONS");
  bool has_libc = false;
  ADA_EACH (i, words)
    has_libc |= strcmp(words.items[i], "-lc") == 0 || *words.items[i] == '@';
  for (const char *const *word =
           (const char *const[]){"'-m32'", "'-mx32'", "'-m31'", "'-r'", "'-nostdlib'", NULL};
       options && *word; word++)
    has_libc &= !strstr(options, *word);
  return has_libc &&
         !is_configure_test(options ? ada_format("/%s", ada_join(split_words(options), "./"))
                                    : "") &&
         loads_plugin(plan, real_program(plan, "cc1"));
}

/* Ours go before the libraries that the driver adds at the end. */
int wrap_linker(ada_strings words) {
  const char *root;
  build plan = load_build(words.items[0], &root);
  undo_relocation(plan.state, words);
  ada_strings all = WORDS(real_program(&plan, "collect2"));
  bool is_due = takes_objects(&plan, words);
  for (size_t i = 1; i < words.count; i++) {
    if (is_due && (starts_with(words.items[i], "-lgcc") || strcmp(words.items[i], "-lc") == 0 ||
                   i + 1 == words.count)) {
      add_words(&all, plan.link_words);
      is_due = false;
    }
    ADA_PUSH(all, words.items[i]);
  }
  become(all);
}
