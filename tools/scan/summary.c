#include "scan/summary.h"

#include "base/files.h"
#include "base/status.h"
#include "scan/guards.h"

#include <string.h>

static void add_access(checked_union *one, ada_position position, bool is_judged) {
  const char *key = ada_format("%s:%d:%d", position.file, position.line, position.column);
  bool *was_judged = ada_map_get(&one->accesses, key);
  if (!was_judged) {
    ada_map_put(&one->accesses, key, was_judged = ADA_NEW(bool));
    one->count++;
  }
  one->judged += is_judged && !*was_judged;
  *was_judged |= is_judged;
}

void add_to_census(census *all, const unit *one, const json_t *record) {
  const json_t *saved;
  const json_t *access;
  EACH_JSON (saved, json_object_get(record, "censuses")) {
    checked_union own = {ada_union_title(text_at(saved, "title"), text_at(saved, "path")),
                         text_at(saved, "tag"), .position = position_in(one, saved)};
    const char *key = ada_format("%s %s %s:%d", own.title, own.tag, base_name(own.position.file),
                                 own.position.line);
    if (!ada_map_get(&all->by_key, key)) {
      ADA_PUSH(all->unions, memcpy(ADA_NEW(checked_union), &own, sizeof own));
      ada_map_put(&all->by_key, key, all->unions.items[all->unions.count - 1]);
    }
    EACH_JSON (access, json_object_get(saved, "accesses"))
      add_access(ada_map_get(&all->by_key, key), position_in(one, access),
                 flag_at(access, "judged"));
  }
}

static void add_line(ada_strings *lines, const char *title, ada_position position,
                     const char *verdict) {
  ADA_PUSH(*lines, ada_format("  %s\n", displayed(ada_format("%s (%s:%d): %s", title, position.file,
                                                             position.line, verdict))));
}

static void put_lines(ada_text *text, const char *heading, ada_strings lines) {
  ADA_SORT(lines, compare_strings);
  if (lines.count)
    ada_append(text, "%s:\n%s", heading, ada_join(lines, ""));
}

const char *summary_of(const program *whole, census checked, ada_conclusions conclusions,
                       ada_type_blocks blocks) {
  ada_strings tagged = {0};
  ada_strings untagged = {0};
  ADA_EACH (i, checked.unions) {
    const checked_union *one = checked.unions.items[i];
    add_line(&tagged, one->title, one->position,
             ada_format("`%s` decides; %zu of %s judged", one->tag, one->judged,
                        counted(one->count, "access", "accesses")));
  }
  ADA_EACH (i, conclusions) {
    const ada_conclusion *one = conclusions.items[i];
    if (!one->partition)
      add_line(&untagged, ada_subject_title(one->subject), one->subject->position,
               ada_format("%s; %s", one->reason, counted(one->sites, "access", "accesses")));
  }
  ADA_EACH (i, blocks)
    if (blocks.items[i]->fallback == ADA_LEFT_OUT)
      add_line(&untagged, ada_subject_of(blocks.items[i])->title,
               ada_subject_of(blocks.items[i])->position,
               ada_format("it cannot be annotated: %s", blocks.items[i]->refusal));
  ada_text text = {0};
  ada_append(&text, "Read %s, with %s.\n", counted(whole->units.count, "unit", "units"),
             counted(tagged.count + untagged.count, "union in use", "unions in use"));
  put_lines(&text, "Checked", tagged);
  put_lines(&text, "Not checked", untagged);
  return ada_string(&text);
}

const char *unused_input(const program *whole, ada_strings files) {
  ada_strings lines = {0};
  ADA_EACH (i, files) {
    const char *file =
        relative_path(working_directory(), absolute_path(working_directory(), files.items[i]));
    guards unmet = unmet_guards(file, &whole->annotation_lines);
    ADA_EACH (j, unmet)
      ADA_PUSH(lines, ada_format("%s:%d: no unit met `%s`", file, unmet.items[j].line,
                                 unmet.items[j].text));
  }
  ADA_EACH (i, whole->suppressions) {
    const suppression_line *line = whole->suppressions.items[i];
    if (!line->has_matched)
      ADA_PUSH(lines, ada_format("%s:%d: `%s` matched nothing", line->position.file,
                                 line->position.line, line->text));
  }
  ada_text text = {0};
  ADA_EACH (i, lines)
    ada_append(&text, "%s  %s\n", i ? "" : "Without effect:\n", displayed(lines.items[i]));
  return ada_string(&text);
}
