#include "scan/commands.h"

#include "base/files.h"
#include "base/status.h"
#include "build/state.h"
#include "report/report.h"
#include "scan/check.h"
#include "scan/gather.h"
#include "scan/sifting.h"
#include "scan/summary.h"

#include <stdio.h>
#include <string.h>

static void check_usage(const command_line *line, const char *name) {
  if (line->rest.count && line->compile_commands)
    give_up("give a build or `--compile-commands`, not both");
  if (!line->rest.count && !line->compile_commands && !line->merged.count)
    give_up("`%s` needs a build, as in `ada-unions %s -- make`", name, name);
}

/* Its digest tells later whether someone has edited the file. */
static const char *signed_text(const char *body) {
  return ada_format(
      "/* Inferred by ada-unions (%s). It never replaces this file once you have edited it. */\n%s",
      digest_of(body), body);
}

static bool is_unedited(const char *text) {
  const char *end = strchr(text, '\n');
  return end && strcmp(text, signed_text(end + 1)) == 0;
}

typedef struct inference {
  program *whole;
  ada_conclusions conclusions;
  checking checks;
  const char *text;
} inference;

static inference infer(const command_line *line, const char *state, bool is_for_user) {
  inference made = {.whole = gather(line, state, is_for_user)};
  made.conclusions = ada_conclude(made.whole->subjects);
  made.checks =
      (checking){line, made.whole, ada_group_by_type(made.conclusions), is_for_user, NULL};
  ADA_EACH (i, made.checks.blocks) {
    ada_type_block *block = made.checks.blocks.items[i];
    block->has_namesake =
        ada_map_get(&made.whole->namesakes, ada_subject_of(block)->holder.macro) != NULL;
  }
  check_units(&made.checks);
  made.text = signed_text(
      ada_annotations_text(made.conclusions, made.checks.blocks, is_visible_everywhere));
  return made;
}

static void add_ties(findings *all, const ada_partition *partition) {
  ada_spelling spelling = ada_spell(partition, is_visible_everywhere);
  ADA_EACH (i, partition->ties) {
    const ada_tie *tie = &partition->ties.items[i];
    const char *first = partition->tag.subject->members.items[tie->sides[0]->member].path;
    const char *second = partition->tag.subject->members.items[tie->sides[1]->member].path;
    finding *one = add_finding(
        all, "wrong-variant", tie->sides[0]->function, tie->sides[0]->position,
        ada_format("`%s` is used where `%s` is `%s`, but so is `%s`; one of the two is wrong",
                   first, ada_tag_image(&spelling), ada_tag_value_image(&spelling, tie->value),
                   second));
    add_remark(one, tie->sides[1]->position, ada_format("`%s` is used here", second));
  }
}

static void add_diagnostics(findings *all, const unit *one, const json_t *record) {
  finding *last = NULL;
  const json_t *item;
  EACH_JSON (item, json_object_get(record, "diagnostics")) {
    if (text_at(item, "tag"))
      last = add_finding(all, text_at(item, "tag"), text_at(item, "function"),
                         position_in(one, item), text_at(item, "text"));
    else if (last)
      add_remark(last, position_in(one, item), text_at(item, "text"));
  }
}

int run_scan(const command_line *line) {
  check_usage(line, "scan");
  prepare_report(line);
  const char *state = open_state(line);
  inference made = infer(line, state, false);
  const char *kept = ada_format("%s/unions.h", state);
  if (!file_exists(kept) || is_unedited(read_needed_text(kept)))
    write_text(kept, made.text);
  findings all = {0};
  census checked = {0};
  ada_strays strays = {0};
  ADA_EACH (i, made.whole->units) {
    const char *path = made.checks.results[i];
    json_t *record = path ? parse_record(read_needed_text(path), path) : NULL;
    const unit *one = made.whole->units.items[i]->unit;
    add_diagnostics(&all, one, record);
    add_strays(&strays, one, record);
    add_to_census(&checked, one, record);
    add_suppressions(made.whole, one, record);
    json_decref(record);
  }
  all = sifted(all, strays, made.checks.blocks);
  ADA_EACH (i, made.conclusions)
    if (made.conclusions.items[i]->partition)
      add_ties(&all, made.conclusions.items[i]->partition);
  return report(line, all,
                ada_format("%s%s",
                           summary_of(made.whole, checked, made.conclusions, made.checks.blocks),
                           unused_input(made.whole, line->annotations)));
}

int run_infer(const command_line *line) {
  const char *output = line->output ? line->output : "unions.h";
  check_usage(line, "infer");
  refuse_to_replace(output, is_unedited);
  ADA_EACH (i, line->annotations)
    if (strcmp(absolute_path(working_directory(), output),
               absolute_path(working_directory(), line->annotations.items[i])) == 0)
      give_up("`%s` is also the output; give `-o` another file", line->annotations.items[i]);
  inference made = infer(line, open_state(line), true);
  refuse_to_replace(output, is_unedited);
  write_text(output, made.text);
  size_t tagged = 0;
  ADA_EACH (i, made.checks.blocks)
    tagged += made.checks.blocks.items[i]->fallback == ADA_LEFT_OUT
                  ? 0
                  : made.checks.blocks.items[i]->unions.count;
  printf("Read %s, with %s.\n%sWrote the tags of %zu to %s.\n",
         counted(made.whole->units.count, "unit", "units"),
         counted(made.conclusions.count, "union in use", "unions in use"),
         unused_input(made.whole, line->annotations), tagged, ada_printable(output, false));
  if (fflush(stdout) != 0)
    give_up("cannot write to the standard output");
  return STATUS_CLEAN;
}
