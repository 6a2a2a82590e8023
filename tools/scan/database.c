#include "scan/database.h"

#include "base/files.h"
#include "base/status.h"
#include "build/state.h"
#include "core/base/map.h"

#include <stdio.h>
#include <string.h>

typedef struct entry {
  const char *directory, *file, *digest;
  ada_strings words;
} entry;
typedef ADA_VECTOR(entry) entries;

static ada_strings words_of_entry(const json_t *item) {
  ada_strings words = {0};
  const json_t *word;
  EACH_JSON (word, json_object_get(item, "arguments")) {
    if (!json_is_string(word))
      return (ada_strings){0};
    ADA_PUSH(words, ada_format("%s", json_string_value(word)));
  }
  return words.count || !text_at(item, "command") ? words : split_words(text_at(item, "command"));
}

static entries read_database(const char *path) {
  const char *fault = "it is not a list";
  json_t *root = parse_json(read_needed_text(path), &fault);
  if (!json_is_array(root))
    give_up("`%s` is not a compilation database: %s", path, fault);
  entries all = {0};
  const json_t *item;
  EACH_JSON (item, root) {
    entry next = {text_at(item, "directory"), text_at(item, "file"), NULL, words_of_entry(item)};
    if (!next.directory || !next.file || !next.words.count)
      give_up("entry %zu of `%s` lacks its directory, file or command", item_index + 1, path);
    next.directory =
        absolute_path(absolute_path(working_directory(), directory_name(path)), next.directory);
    next.digest = digest_of(ada_format("%s\n%s", next.directory, ada_join(next.words, "\n")));
    if (ends_with(next.file, ".c") || ends_with(next.file, ".i"))
      ADA_PUSH(all, next);
  }
  json_decref(root);
  return all;
}

static bool writes_file(const char *word) {
  static const char *const starts[] = {"-o",      "-M",         "-Wp,-M",          "-save-temps",
                                       "-fdump-", "--coverage", "-ftest-coverage", "-fstack-usage"};
  for (size_t i = 0; i < ADA_COUNT(starts); i++)
    if (starts_with(word, starts[i]))
      return true;
  return false;
}

static job *job_of_entry(const build *plan, entry one) {
  ada_strings words = {0};
  for (size_t i = 0; i < one.words.count; i++) {
    const char *word = one.words.items[i];
    if (!writes_file(word))
      ADA_PUSH(words, word);
    i += strstr(" -o -MF -MT -MQ ", ada_format(" %s ", word)) != NULL;
  }
  add_words(&words, WORDS("-fsyntax-only", "-w"));
  job *made = wrapped_job(plan, words);
  made->directory = one.directory;
  made->is_captured = true;
  ADA_PUSH(made->environment, ada_format("ADA_UNIONS_ENTRY=%s", one.digest));
  return made;
}

void compile_database(build *plan, const command_line *line) {
  entries all = read_database(line->compile_commands);
  ada_map wanted = {0};
  ada_map known = {0};
  ADA_EACH (i, all)
    ada_map_put(&wanted, all.items[i].digest, &wanted);
  units old = units_in(plan->state);
  ADA_EACH (i, old) {
    const unit *one = old.items[i];
    if (one->entry && ada_map_get(&wanted, one->entry) &&
        file_exists(absolute_path(one->directory, one->source)))
      ada_map_put(&known, one->entry, &known);
    else if (one->entry)
      remove_unit(one);
  }
  start_build(plan, line);
  jobs compiles = {0};
  ada_strings files = {0};
  ADA_EACH (i, all)
    if (!ada_map_get(&known, all.items[i].digest)) {
      ada_map_put(&known, all.items[i].digest, &known);
      ADA_PUSH(compiles, job_of_entry(plan, all.items[i]));
      ADA_PUSH(files, all.items[i].file);
    }
  run_jobs(compiles, line->job_count, "reading unit");
  finish_build(plan);
  ADA_EACH (i, compiles)
    if (compiles.items[i]->status) {
      fputs(compiles.items[i]->output, stderr);
      give_up("`%s` does not compile as `%s` says", files.items[i], line->compile_commands);
    }
}
