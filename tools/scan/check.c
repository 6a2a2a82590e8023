#include "scan/check.h"

#include "base/files.h"
#include "base/status.h"
#include "build/build.h"
#include "core/base/table.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const program *checked_program;

bool is_visible_everywhere(const ada_subject *subject, const char *file) {
  static ada_table known;
  static const bool answers[] = {false, true};
  ada_key key = ADA_KEY("visible", ADA_PART(subject), ADA_TEXT_PART(file));
  if (!ada_table_get(&known, key)) {
    bool is_visible = true;
    for (size_t i = 0; is_visible && i < checked_program->units.count; i++) {
      const unit_view *view = checked_program->units.items[i];
      is_visible = ada_map_get(&view->files, file) || !sees_type(view, subject->holder);
    }
    ada_table_put(&known, key, &answers[is_visible]);
  }
  return *(const bool *)ada_table_get(&known, key);
}

static ada_type_blocks blocks_for(const checking *work, const unit_view *view) {
  ada_type_blocks own = {0};
  ADA_EACH (i, work->blocks) {
    ada_type_block *block = work->blocks.items[i];
    bool is_wanted = work->is_thorough && sees_type(view, ada_subject_of(block)->holder);
    ADA_EACH (j, block->unions)
      is_wanted |= ada_map_get(&view->subjects, block->unions.items[j]->subject->key) != NULL;
    if (is_wanted && block->fallback != ADA_LEFT_OUT)
      ADA_PUSH(own, block);
  }
  return own;
}

/* A note about an annotation then points to the type, and not to a file that is about to go. */
static const char *text_of(const ada_type_block *block) {
  static ada_table known;
  ada_key key = ADA_KEY("block", ADA_PART(block), block->fallback);
  if (!ada_table_get(&known, key)) {
    ada_position position = ada_subject_of(block)->position;
    ada_text name = {0};
    ada_text text = {0};
    for (const char *next = absolute_path(working_directory(), position.file); *next; next++)
      ada_append(&name, "\\%03o", (unsigned char)*next);
    for (char *rest = ada_format("%s", ada_block_text(block, is_visible_everywhere, false));
         rest && *rest;)
      ada_append(&text, "#line %d \"%s\"\n%s\n", position.line ? position.line : 1,
                 ada_string(&name), strsep(&rest, "\n"));
    ada_table_put(&known, key, ada_string(&text));
  }
  return ada_table_get(&known, key);
}

typedef struct trial {
  const unit_view *view;
  ada_type_blocks blocks;
  const char *result;
  job *job; /* null if the result is there already */
} trial;

/* The files of another state are not ours to change. */
static trial prepare(const checking *work, const unit_view *view, ada_type_blocks blocks) {
  const unit *one = view->unit;
  static const char *scratch;
  static size_t count;
  ada_text text = {0};
  ada_append(&text, "#include <ada/annotations.h>\n");
  ADA_EACH (i, blocks)
    ada_append(&text, "%s", text_of(blocks.items[i]));
  const char *name =
      ada_format("%s.check", digest_of(ada_format("%lld %s", (long long)one->started, text.bytes)));
  trial made = {view, blocks, file_beside(one, name), NULL};
  if (file_exists(made.result))
    return made;
  scratch = scratch ? scratch : temporary_directory();
  const char *annotations = ada_format("%s/%zu.h", scratch, ++count);
  write_text(annotations, text.bytes);
  if (one->is_foreign)
    made.result = ada_format("%s/%zu.check", scratch, count);
  else
    make_directory(file_beside(one, ""));
  ada_strings keys = keys_of_files(work->line);
  add_words(&keys,
            WORDS(ada_format("annotations=%s", annotations), ada_format("record=%s", made.result)));
  /* A program that never declared its bytes dead may well keep them clean. */
  if (blocks.count && !view->has_annotations)
    ADA_PUSH(keys, "no-warn=bytewise");
  made.job = job_for(one, keys);
  return made;
}

static bool succeeds(trial *one) {
  return !one->job || run_job(one->job);
}

static const char *first_error(const char *output) {
  const char *start = strstr(output, "error: ");
  start = start ? start + strlen("error: ") : output;
  return ada_format("%.*s", (int)strcspn(start, "\n"), start);
}

/* Finds the first type with which the unit fails. Returns false if it fails with none. */
static bool fall_back(const checking *work, const trial *failed) {
  for (size_t count = 0; count <= failed->blocks.count; count++) {
    trial shorter =
        count == failed->blocks.count
            ? *failed
            : prepare(work, failed->view, (ada_type_blocks){failed->blocks.items, count});
    if (count < failed->blocks.count && succeeds(&shorter))
      continue;
    if (!count)
      return false;
    failed->blocks.items[count - 1]->fallback++;
    failed->blocks.items[count - 1]->refusal = first_error(shorter.job->output);
    break;
  }
  return true;
}

static ada_strings results_of(const unit *one) {
  return file_exists(file_beside(one, "")) ? list_directory(file_beside(one, ""), ".check")
                                           : (ada_strings){0};
}

/* A unit from another machine may need files that only that one has. */
static const char *stand_in_for(const trial *failed) {
  const unit *one = failed->view->unit;
  const char *source = shown_path(one, one->source);
  ada_strings results = results_of(one);
  if (one->is_foreign && results.count) {
    tell("`%s` does not compile here, so it counts as its own run checked it", source);
    return results.items[0];
  }
  fputs(failed->job->output, stderr);
  give_up("`%s` does not compile as it did in the build", source);
}

/* Returns whether every unit has its result. */
static bool try_all(checking *work, bool *is_settled) {
  size_t count = work->whole->units.count;
  trial *trials = ADA_NEW_ARRAY(trial, count);
  jobs all = {0};
  for (size_t i = 0; i < count; i++) {
    const unit_view *view = work->whole->units.items[i];
    ada_type_blocks blocks = blocks_for(work, view);
    if (is_settled[i])
      continue;
    if (blocks.count || (view->has_annotations && !work->is_thorough))
      trials[i] = prepare(work, view, blocks);
    work->results[i] = trials[i].result;
    if (trials[i].job)
      ADA_PUSH(all, trials[i].job);
  }
  run_jobs(all, work->line->job_count, "checking unit");
  for (size_t i = 0; i < count; i++) {
    if (!trials[i].job || !trials[i].job->status)
      continue;
    if (fall_back(work, &trials[i]))
      return false;
    work->results[i] = stand_in_for(&trials[i]);
    is_settled[i] = true;
  }
  return true;
}

void check_units(checking *work) {
  size_t count = work->whole->units.count;
  bool *is_settled = ADA_NEW_ARRAY(bool, count);
  checked_program = work->whole;
  work->results = ADA_NEW_ARRAY(const char *, count);
  while (!try_all(work, is_settled))
    continue;
  for (size_t i = 0; i < count; i++) {
    const unit *one = work->whole->units.items[i]->unit;
    ada_strings old = one->is_foreign ? (ada_strings){0} : results_of(one);
    ADA_EACH (j, old)
      if (!ada_same_string(old.items[j], work->results[i]))
        unlink(old.items[j]);
  }
}
