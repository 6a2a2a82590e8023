#include "build/build.h"

#include "base/files.h"
#include "base/installation.h"
#include "base/status.h"
#include "build/relocation.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void add_keys(ada_strings *keys, const char *key, ada_strings files) {
  ADA_EACH (i, files) {
    read_needed_text(files.items[i]);
    ADA_PUSH(*keys, ada_format("%s=%s", key, absolute_path(working_directory(), files.items[i])));
  }
}

ada_strings keys_of_files(const command_line *line) {
  ada_strings keys = {0};
  add_keys(&keys, "annotations", line->annotations);
  add_keys(&keys, "suppress", line->suppressions);
  return keys;
}

const char *settings_of(const command_line *line) {
  ada_strings parts = keys_of_files(line);
  struct stat plugin = {0};
  stat(library_file("ada_unchecked_union.so"), &plugin);
  ADA_PUSH(parts, ada_format("%lld %lld", (long long)plugin.st_mtime, (long long)plugin.st_size));
  ADA_EACH (i, line->annotations)
    ADA_PUSH(parts, read_needed_text(line->annotations.items[i]));
  ADA_EACH (i, line->suppressions)
    ADA_PUSH(parts, read_needed_text(line->suppressions.items[i]));
  return digest_of(ada_join(parts, "\n"));
}

static const char *plan_file(const char *wrappers) {
  return ada_format("%s/build.json", wrappers);
}

static void add_wrapper(const build *plan, const char *name) {
  if (symlink(own_executable(), ada_format("%s/%s", plan->wrappers, name)) != 0)
    give_up("cannot write in `%s`: %s", plan->wrappers, strerror(errno));
}

void start_build(build *plan, const command_line *line) {
  plan->wrappers = temporary_directory();
  plan->name = ada_format("%lld-%ld", (long long)file_clock(), (long)getpid());
  plan->settings = settings_of(line);
  plan->old_path = getenv("COMPILER_PATH");
  add_wrapper(plan, "cc1");
  if (plan->link_words.count)
    add_wrapper(plan, "collect2");
  add_words(&plan->environment, relocation_environment(plan->state, plan->wrappers));
  write_text(
      plan_file(plan->wrappers),
      json_text(json_pack("{s:o, s:o, s:s, s:o, s:o, s:s, s:s, s:o}", "root",
                          json_of_bytes(working_directory()), "state", json_of_bytes(plan->state),
                          "purpose", plan->purpose, "keys", json_of_words(plan->keys), "link_words",
                          json_of_words(plan->link_words), "name", plan->name, "settings",
                          plan->settings, "old_path", json_of_bytes(plan->old_path)),
                false));
}

build load_build(const char *program, const char **root) {
  const char *wrappers = directory_name(program);
  json_t *saved = parse_json(read_needed_text(plan_file(wrappers)), NULL);
  if (!saved)
    give_up("`%s` is damaged", plan_file(wrappers));
  *root = bytes_of(json_object_get(saved, "root"));
  return (build){bytes_of(json_object_get(saved, "state")),
                 text_at(saved, "purpose"),
                 words_in(json_object_get(saved, "keys")),
                 words_in(json_object_get(saved, "link_words")),
                 {0},
                 text_at(saved, "name"),
                 text_at(saved, "settings"),
                 wrappers,
                 bytes_of(json_object_get(saved, "old_path"))};
}

/* A cache would answer with no compiler, and then keep what the plugin has changed. */
job *wrapped_job(const build *plan, ada_strings words) {
  job *made = ADA_NEW(job);
  made->words = words;
  made->environment =
      WORDS(ada_format("COMPILER_PATH=%s%s%s", plan->wrappers, plan->old_path ? ":" : "",
                       plan->old_path ? plan->old_path : ""),
            "CCACHE_DISABLE=1", "DISTCC_HOSTS=localhost");
  add_words(&made->environment, plan->environment);
  return made;
}

void finish_build(const build *plan) {
  ada_strings notes = list_directory(plan->wrappers, ".note");
  ADA_EACH (i, notes)
    tell("%s", read_needed_text(notes.items[i]));
}

int run_build(build *plan, const command_line *line) {
  start_build(plan, line);
  job *whole = wrapped_job(plan, line->rest);
  run_job(whole);
  finish_build(plan);
  return whole->status;
}

void refuse_empty_build(void) {
  give_up("the build compiled no C with the plugin's GCC; if it was up to date, clean it first");
}
