#include "scan/gather.h"

#include "base/files.h"
#include "base/installation.h"
#include "base/status.h"
#include "build/build.h"
#include "build/state.h"
#include "scan/database.h"
#include "scan/runs.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

/* The warnings wait for the second pass, or -Werror would stop the build. */
static ada_strings observing_keys(const command_line *line, bool watches_runs) {
  ada_strings keys = keys_of_files(line);
  add_words(&keys, WORDS("no-warn=all", watches_runs ? "observe=run" : "observe"));
  return keys;
}

static void add_observer(build *plan) {
  const char *object = library_file("observer.o");
  struct stat status;
  /* It is empty for a target that has no POSIX. */
  if (stat(object, &status) != 0 || !status.st_size)
    return;
  plan->link_words = WORDS(object);
  plan->environment = WORDS(prepare_runs(plan->state));
}

/* Returns the name of the build. */
static const char *compile_all(const command_line *line, const char *state, bool watches_runs) {
  watches_runs &= line->rest.count != 0;
  build plan = {state, "observe", .keys = observing_keys(line, watches_runs)};
  if (watches_runs)
    add_observer(&plan);
  if (line->compile_commands)
    compile_database(&plan, line);
  int status = line->rest.count ? run_build(&plan, line) : 0;
  if (status)
    give_up("the build failed with status %d", status);
  return plan.name;
}

static bool has_changed(const unit *one, const char *file) {
  static ada_map times;
  const char *path = shown_path(one, file);
  int64_t *time = ada_map_get(&times, path);
  struct stat status;
  if (!time) {
    ada_map_put(&times, path, time = ADA_NEW(int64_t));
    *time = stat(path, &status) == 0
                ? status.st_ctim.tv_sec * INT64_C(1000000000) + status.st_ctim.tv_nsec
                : 0;
  }
  return *time > one->started;
}

/* The build has not compiled it again, though it should not be trusted. */
static bool is_stale(const unit *one, const json_t *record, const char *settings,
                     const char *build) {
  if (!record || one->is_foreign)
    return !record;
  if (strcmp(one->settings, settings) != 0 || !flag_at(record, "observed"))
    return true;
  const json_t *file;
  EACH_JSON (file, ada_same_string(one->build, build) ? NULL : json_object_get(record, "files"))
    if (has_changed(one, json_string_value(file)))
      return true;
  return false;
}

static const char *staged_record(const char *scratch, size_t index) {
  return ada_format("%s/%zu.json", scratch, index);
}

static void observe_again(program *whole, units stale, const command_line *line,
                          const char *build) {
  const char *scratch = stale.count ? temporary_directory() : NULL;
  const char *settings = settings_of(line);
  int64_t started = file_clock();
  jobs all = {0};
  ADA_EACH (i, stale) {
    ada_strings keys = observing_keys(line, false);
    ADA_PUSH(keys, ada_format("record=%s", staged_record(scratch, i)));
    ADA_PUSH(all, job_for(stale.items[i], keys));
  }
  run_jobs(all, line->job_count, "reading unit");
  ADA_EACH (i, stale) {
    unit *one = stale.items[i];
    if (all.items[i]->status) {
      fputs(all.items[i]->output, stderr);
      give_up("`%s` does not compile as it did%s", shown_path(one, one->source),
              ada_same_string(one->build, build)
                  ? ""
                  : "; if the build no longer has it, remove the state");
    }
    const char *text = read_needed_text(staged_record(scratch, i));
    one->started = started;
    one->settings = settings;
    if (!one->is_foreign)
      save_unit(one, text);
    json_t *record = parse_record(text, one->path);
    add_record(whole, one, record);
    json_decref(record);
  }
}

static int by_name(const void *left, const void *right) {
  const unit *a = *(unit *const *)left;
  const unit *b = *(unit *const *)right;
  int order = strcmp(shown_path(a, a->source), shown_path(b, b->source));
  return order ? order : strcmp(base_name(a->path), base_name(b->path));
}

program *gather(const command_line *line, const char *state, bool watches_runs) {
  const char *build = compile_all(line, state, watches_runs);
  units all = settle_units(state, build);
  ADA_EACH (i, line->merged) {
    units more = merged_units(line->merged.items[i]);
    ADA_EACH (j, more)
      ADA_PUSH(all, more.items[j]);
  }
  if (!all.count && line->rest.count)
    refuse_empty_build();
  if (!all.count)
    give_up("there is no C that the plugin's GCC compiles");
  ADA_SORT(all, by_name);
  program *whole = ADA_NEW(program);
  const char *settings = settings_of(line);
  units stale = {0};
  ADA_EACH (i, all) {
    show_progress("merging unit", i, all.count);
    json_t *record = load_record(all.items[i]);
    if (is_stale(all.items[i], record, settings, build))
      ADA_PUSH(stale, all.items[i]);
    else
      add_record(whole, all.items[i], record);
    json_decref(record);
  }
  observe_again(whole, stale, line, build);
  ADA_EACH (i, whole->subjects)
    ADA_SORT(whole->subjects.items[i]->macros, compare_strings);
  if (watches_runs)
    add_runs(whole->subjects, state);
  for (size_t i = 0; watches_runs && i < line->merged.count; i++)
    add_runs(whole->subjects, line->merged.items[i]);
  return whole;
}
