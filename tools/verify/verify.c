#include "verify/verify.h"

#include "base/files.h"
#include "base/installation.h"
#include "base/process.h"
#include "base/status.h"
#include "report/report.h"
#include "verify/names.h"
#include "verify/pairing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct inputs {
  ada_strings units, headers;
  ada_strings directories; /* absolute, where Ada's sources are */
  ada_strings ada_flags, c_flags;
} inputs;

static bool is_ada_unit(const char *path) {
  return ends_with(path, ".ads") || ends_with(path, ".adb");
}

static void add_directory(inputs *given, const char *path) {
  path = absolute_path(working_directory(), path);
  ADA_EACH (i, given->directories)
    if (ada_same_string(given->directories.items[i], path))
      return;
  ADA_PUSH(given->directories, path);
}

/* GNAT 12 can crash if it is asked for the layouts of a generic, which has none. */
static bool is_generic(const char *path) {
  for (char *rest = read_needed_text(path); rest;) {
    const char *line = strsep(&rest, "\n");
    line += strspn(line, " \t");
    const char *word = name_key(ada_format("%.*s", (int)strcspn(line, " \t"), line));
    if (strstr(" generic package procedure function ", ada_format(" %s ", word)))
      return ada_same_string(word, "generic");
  }
  return false;
}

static inputs read_inputs(const command_line *line) {
  inputs given = {0};
  ADA_EACH (i, line->operands) {
    const char *path = line->operands.items[i];
    if (!is_ada_unit(path)) {
      ADA_PUSH(given.headers, path);
      continue;
    }
    add_directory(&given, directory_name(path));
    if (is_generic(path))
      tell("`%s` is generic, and only its instances have a layout", path);
    else
      ADA_PUSH(given.units,
               ada_format("%s/%s", absolute_path(working_directory(), directory_name(path)),
                          base_name(path)));
  }
  if (!given.units.count || !given.headers.count)
    give_up(
        "`verify` needs an Ada unit and a header, as in `ada-unions verify events.ads events.h`");
  ADA_EACH (i, line->include_directories)
    add_directory(&given, line->include_directories.items[i]);
  add_directory(&given, ".");
  ADA_EACH (i, line->rest)
    add_words(starts_with(line->rest.items[i], "-gnat") ? &given.ada_flags : &given.c_flags,
              WORDS(line->rest.items[i]));
  ADA_EACH (i, line->pairs)
    if (!strchr(line->pairs.items[i], '='))
      give_up("`--pair %s` needs an Ada record, `=` and a C type", line->pairs.items[i]);
  return given;
}

static ada_strings program(const char *variable, const char *usual) {
  ada_strings words = split_words(getenv(variable) ? getenv(variable) : "");
  return words.count ? words : split_words(usual);
}

/* With -gnatc GNAT lays the types out and makes no code, so a spec needs no body. It writes into
   the working directory. */
static job *ada_job(const inputs *given, const char *unit, const char *directory,
                    const char *level) {
  job *one = ADA_NEW(job);
  *one = (job){program("GNATMAKE", "gnatmake"), directory, .is_captured = true};
  make_directory(directory);
  add_words(&one->words,
            WORDS("-q", "-c", "-u", "-f", "-gnatc", "-gnatws", "-gnatef", level, "-gnatet=target"));
  if (file_exists("gnat.adc"))
    ADA_PUSH(one->words, ada_format("-gnatec=%s/gnat.adc", working_directory()));
  ADA_EACH (i, given->directories)
    ADA_PUSH(one->words, ada_format("-aI%s", given->directories.items[i]));
  ADA_EACH (i, given->ada_flags) {
    const char *flag = given->ada_flags.items[i];
    const char *file = starts_with(flag, "-gnatec=") ? strchr(flag, '=') + 1 : NULL;
    ADA_PUSH(one->words,
             file ? ada_format("-gnatec=%s", absolute_path(working_directory(), file)) : flag);
  }
  ADA_PUSH(one->words, unit);
  return one;
}

/* A header that is not in the working directory is looked for as `#include` would. */
static job *c_job(const inputs *given, const char *output) {
  job *one = ADA_NEW(job);
  *one = (job){program("CC", ADA_TARGET_CC), .is_captured = true};
  add_words(&one->words, plugin_options(WORDS(ada_format("list-records=%s", output))));
  add_words(&one->words, given->c_flags);
  ADA_EACH (i, given->headers)
    add_words(&one->words, WORDS("-include", given->headers.items[i]));
  add_words(&one->words, WORDS("-w", "-fsyntax-only", "-x", "c", "/dev/null"));
  return one;
}

/* From level 2 the report also has objects, and GNAT 12 crashes on one whose alignment it does not
   know. Level 1 lacks only the choices, so what the first report has up to there still counts.
   Returns those reports. */
static ada_strings retry_without_objects(jobs all, const inputs *given, unsigned at_once) {
  ada_strings beginnings = {0};
  jobs again = {0};
  ADA_EACH (i, given->units) {
    job **one = &all.items[i + 1];
    if (!(*one)->status || !strstr((*one)->output, "GNAT BUG DETECTED"))
      continue;
    add_words(&beginnings, list_directory((*one)->directory, ".json"));
    *one = ada_job(given, given->units.items[i], ada_format("%s/again", (*one)->directory),
                   "-gnatR1js");
    ADA_PUSH(again, *one);
  }
  run_jobs(again, at_once, "compiling again");
  return beginnings;
}

static void require_success(jobs all, const inputs *given) {
  ada_strings refusals = {0};
  ADA_EACH (i, all)
    if (all.items[i]->status) {
      fputs(all.items[i]->output, stderr);
      ADA_PUSH(refusals,
               i ? ada_format("GNAT did not compile `%s`", base_name(given->units.items[i - 1]))
                 : "GCC did not compile the headers");
    }
  if (refusals.count)
    give_up("%s", ada_join(refusals, "; "));
}

static long setting_of(const char *target, const char *name) {
  const char *line = strstr(target, ada_format("\n%s ", name));
  return line ? strtol(line + 1 + strlen(name), NULL, 10) : UNKNOWN;
}

/* Otherwise each pointer would be a finding. */
static void require_one_target(const char *directory, c_unit in_c) {
  const char *target = read_needed_text(ada_format("%s/target", directory));
  if (setting_of(target, "Pointer_Size") != in_c.pointer_size ||
      setting_of(target, "Bytes_BE") != in_c.is_big_endian)
    give_up(
        "GNAT and GCC compile for different targets; name the right ones in `GNATMAKE` and `CC`");
}

int run_verify(const command_line *line) {
  inputs given = read_inputs(line);
  prepare_report(line);
  const char *work = temporary_directory();
  const char *records = ada_format("%s/records.json", work);
  jobs all = {0};
  ADA_PUSH(all, c_job(&given, records));
  ADA_EACH (i, given.units)
    ADA_PUSH(all,
             ada_job(&given, given.units.items[i], ada_format("%s/%zu", work, i), "-gnatR4js"));
  run_jobs(all, line->job_count, "compiling");
  ada_strings reports = retry_without_objects(all, &given, line->job_count);
  require_success(all, &given);
  c_unit in_c = read_c_records(records);
  require_one_target(all.items[1]->directory, in_c);
  for (size_t i = 1; i < all.count; i++) {
    ada_strings references = list_directory(all.items[i]->directory, ".ali");
    ADA_EACH (j, references)
      read_references(references.items[j]);
    add_words(&reports, list_directory(all.items[i]->directory, ".json"));
  }
  findings found = {0};
  const char *summary =
      compare_records(read_ada_records(reports, given.directories), in_c, line->pairs, &found);
  return report(line, found, summary);
}
