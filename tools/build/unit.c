#include "build/unit.h"

#include "base/files.h"
#include "base/installation.h"
#include "base/status.h"
#include "core/base/map.h"
#include "core/inference/record.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

int64_t file_clock(void) {
  struct timespec now;
  clock_gettime(CLOCK_REALTIME_COARSE, &now);
  return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

void save_unit(const unit *one, const char *record) {
  json_t *header =
      json_pack("{s:i, s:o, s:o, s:o, s:o, s:o, s:o, s:s, s:s, s:s, s:s?, s:I}", "version",
                ADA_RECORD_VERSION, "root", json_of_bytes(one->root), "directory",
                json_of_bytes(one->directory), "source", json_of_bytes(one->source), "object",
                json_of_bytes(one->object), "words", json_of_words(one->words), "environment",
                json_of_words(one->environment), "purpose", one->purpose, "settings", one->settings,
                "build", one->build, "entry", one->entry, "started", (json_int_t)one->started);
  json_object_set_new(header, "record", json_string(digest_of(record)));
  write_text(one->path, ada_format("%s%s", json_text(header, false), record));
}

static _Noreturn void refuse_damaged(const char *path) {
  give_up("`%s` is damaged, or is from another release; remove `%s` and build everything again",
          relative_path(working_directory(), path),
          relative_path(working_directory(), directory_name(directory_name(path))));
}

/* Sets RECORD to the rest of the file, which it has checked. */
static json_t *read_header(const char *path, const char **record) {
  char *rest = read_text(path);
  json_t *header = rest ? parse_json(strsep(&rest, "\n"), NULL) : NULL;
  if (!rest || number_at(header, "version") != ADA_RECORD_VERSION ||
      !ada_same_string(text_at(header, "record"), digest_of(rest)))
    refuse_damaged(path);
  *record = rest;
  return header;
}

unit *load_unit(const char *path) {
  ada_arena scratch = {0};
  ada_arena *outer = ada_arena_use(&scratch);
  const char *record;
  json_t *header = read_header(path, &record);
  ada_arena_use(outer);
  ada_arena_release(&scratch);
  unit *one = ADA_NEW(unit);
  *one = (unit){path,
                bytes_of(json_object_get(header, "root")),
                bytes_of(json_object_get(header, "directory")),
                bytes_of(json_object_get(header, "source")),
                bytes_of(json_object_get(header, "object")),
                words_in(json_object_get(header, "words")),
                words_in(json_object_get(header, "environment")),
                text_at(header, "purpose"),
                text_at(header, "settings"),
                text_at(header, "build"),
                text_at(header, "entry"),
                number_at(header, "started"),
                false};
  json_decref(header);
  if (!one->root || *one->root != '/' || !one->directory || !one->source || !one->object ||
      !one->words.count || !one->purpose || !one->settings || !one->build)
    refuse_damaged(path);
  return one;
}

json_t *parse_record(const char *text, const char *path) {
  json_t *record = parse_json(text, NULL);
  if (number_at(record, "version") != ADA_RECORD_VERSION)
    refuse_damaged(path);
  return record;
}

json_t *load_record(const unit *one) {
  ada_arena scratch = {0};
  ada_arena *outer = ada_arena_use(&scratch);
  const char *text;
  json_decref(read_header(one->path, &text));
  json_t *record = *text ? parse_record(text, one->path) : NULL;
  ada_arena_use(outer);
  ada_arena_release(&scratch);
  return record;
}

const char *file_beside(const unit *one, const char *name) {
  return ada_format("%s.d%s%s", one->path, *name ? "/" : "", name);
}

void remove_unit(const unit *one) {
  remove_tree(file_beside(one, ""));
  unlink(one->path);
}

const char *kept_source(const unit *one) {
  return file_beside(one, base_name(one->source));
}

void keep_source(const unit *one) {
  const char *text = read_text(one->source);
  ada_text name = {0};
  for (const char *next = one->source; *next; next++)
    ada_append(&name, "\\%03o", (unsigned char)*next);
  make_directory(file_beside(one, ""));
  if (text)
    write_text(kept_source(one), ada_format("#line 1 \"%s\"\n%s", ada_string(&name), text));
}

/* Another machine may have had the same tree in another place. */
static const char *moved_here(const unit *one, const char *word) {
  const char *start = one->is_foreign && one->root[1] ? strstr(word, one->root) : NULL;
  const char *rest = start ? start + strlen(one->root) : NULL;
  return rest && (!*rest || *rest == '/')
             ? ada_format("%.*s%s%s", (int)(start - word), word, working_directory(), rest)
             : word;
}

job *job_for(const unit *one, ada_strings keys) {
  job *made = ADA_NEW(job);
  *made = (job){.directory = moved_here(one, one->directory),
                .environment = one->environment,
                .is_captured = true};
  ADA_EACH (i, one->words)
    ADA_PUSH(made->words, moved_here(one, one->words.items[i]));
  const char *source = moved_here(one, one->source);
  bool is_gone = !file_exists(absolute_path(made->directory, source));
  add_words(&made->words,
            is_gone ? WORDS("-iquote", directory_name(source), kept_source(one)) : WORDS(source));
  add_words(&made->words, WORDS("-fsyntax-only", "-o", "/dev/null"));
  add_words(&made->words, plugin_options(keys));
  return made;
}

const char *shown_path(const unit *one, const char *file) {
  static ada_map by_directory;
  ada_arena *outer = ada_arena_use(NULL);
  ada_map *known = ada_map_get(&by_directory, one->directory);
  if (!known)
    ada_map_put(&by_directory, one->directory, known = ADA_NEW(ada_map));
  const char *shown = ada_map_get(known, file);
  if (!shown) {
    const char *path = absolute_path(moved_here(one, one->directory), moved_here(one, file));
    shown = relative_path(working_directory(), path);
    ada_map_put(known, ada_format("%s", file), (void *)shown);
  }
  ada_arena_use(outer);
  return shown;
}
