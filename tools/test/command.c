#include "test/command.h"

#include "base/files.h"
#include "base/installation.h"
#include "base/status.h"
#include "build/build.h"
#include "build/state.h"
#include "report/report.h"
#include "test/causes.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char purpose[] = "test";

static const char *quoted(const char *path) {
  char quote = strchr(path, '"') ? '\'' : '"';
  if (strchr(path, quote))
    give_up("`%s` has both kinds of quote in its name; give `--state` another directory", path);
  return ada_format("%c%s%c", quote, path, quote);
}

/* A daemon may have become another user by the time it reports. */
static const char *prepare_logs(const char *state) {
  const char *logs = ada_format("%s/logs", state);
  remove_tree(logs);
  make_directory(logs);
  chmod(logs, S_ISVTX | S_IRWXU | S_IWGRP | S_IXGRP | S_IWOTH | S_IXOTH);
  return logs;
}

/* A test may start a program with an empty environment, so the options are also linked in. */
static const char *object_with(const char *options, const char *state) {
  ada_text text = {0};
  ada_append(&text,
             "__attribute__((weak)) const char *__ada_unions_default_options(void) {\n  return \"");
  for (const unsigned char *byte = (const unsigned char *)options; *byte; byte++)
    ada_append(&text, "\\%03o", *byte);
  ada_append(&text, "\";\n}\n");
  const char *source = ada_format("%s/options.c", state);
  const char *object = ada_format("%s/options.o", state);
  write_text(source, ada_string(&text));
  job compile = {split_words(ADA_TARGET_CC), .is_captured = true};
  add_words(&compile.words, WORDS("-fPIC", "-c", source, "-o", object));
  if (!run_job(&compile))
    give_up("`%s`, for which the plugin was built, does not run: %s", ADA_TARGET_CC,
            compile.output);
  return object;
}

static build plan_build(const command_line *line, const char *state, const char *logs) {
  const char *libraries = directory_name(library_file("libada-unchecked-union-runtime.so.1"));
  const char *options = ada_format("log_path=%s:start_mark=%s", quoted(ada_format("%s/log", logs)),
                                   quoted(ada_format("%s/started", logs)));
  const char *users = getenv("ADA_UNIONS_OPTIONS");
  build plan = {
      state, purpose, WORDS("check", "sanitize=all", "recover", "no-warn=all"),
      .link_words = WORDS(object_with(options, state), ada_format("-L%s", libraries), "-rpath",
                          libraries, "-u", "__ada_runtime_1", "--push-state", "--no-as-needed",
                          "-lada-unchecked-union-runtime", "--pop-state"),
      .environment = WORDS(ada_format("ADA_UNIONS_OPTIONS=%s:%s", users ? users : "", options))};
  add_words(&plan.keys, keys_of_files(line));
  return plan;
}

/* Those of this build, and of earlier ones whose objects it found up to date. */
static units instrumented_units(const build *plan) {
  units all = settle_units(plan->state, plan->name);
  units kept = {0};
  ADA_EACH (i, all)
    if (ada_same_string(all.items[i]->purpose, purpose) &&
        ada_same_string(all.items[i]->settings, plan->settings))
      ADA_PUSH(kept, all.items[i]);
  if (kept.count && kept.count < all.count)
    tell("the build did not compile again %s from a run with other options; clean it to check "
         "those too",
         counted(all.count - kept.count, "unit", "units"));
  return kept;
}

int run_test(const command_line *line) {
  if (!line->rest.count)
    give_up("`test` needs a command that builds and tests, as in `ada-unions test -- make check`");
  prepare_report(line);
  const char *state = open_state(line);
  const char *logs = prepare_logs(state);
  build plan = plan_build(line, state, logs);
  int status = run_build(&plan, line);
  units built = instrumented_units(&plan);
  sightings seen = read_logs(logs, built);
  if (status && !seen.count)
    give_up("the command failed with the status %d", status);
  if (!built.count)
    refuse_empty_build();
  if (!seen.count && !file_exists(ada_format("%s/started", logs)))
    give_up("no program that the build linked has run; the command must also run the tests");

  /* What went before a crash may explain it, but is no ground for a baseline. */
  command_line flags = *line;
  flags.new_baseline = status ? NULL : line->new_baseline;
  listing causes = list_causes(seen, line);
  int verdict = report(&flags, causes.listed,
                       ada_format("Checked %s as they ran.\n%s",
                                  counted(built.count, "unit", "units"), causes.summary));
  if (status)
    give_up("the command failed with the status %d", status);
  return verdict;
}
