#include "report/report.h"

#include "base/files.h"
#include "base/process.h"
#include "base/status.h"
#include "report/baseline.h"
#include "report/sarif.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static baseline old;

void prepare_report(const command_line *line) {
  if (line->baseline)
    old = read_baseline(line->baseline);
  if (line->sarif)
    refuse_to_replace(line->sarif, is_our_sarif);
  if (line->new_baseline)
    refuse_to_replace(line->new_baseline, is_baseline);
  if (line->sarif && line->new_baseline &&
      strcmp(absolute_path(working_directory(), line->sarif),
             absolute_path(working_directory(), line->new_baseline)) == 0)
    give_up("`--sarif` and `--write-baseline` name the same file");
}

static int compare_remarks(remark a, remark b) {
  int positions = compare_positions(a.position, b.position);
  return positions ? positions : strcmp(a.text, b.text);
}

/* The notes decide only which of two alike is kept. */
static int in_order(const void *left, const void *right) {
  const finding *a = *(finding *const *)left;
  const finding *b = *(finding *const *)right;
  int order = 0;
  for (size_t i = 0; !order && i < a->remarks.count && i < b->remarks.count; i++)
    order = compare_remarks(a->remarks.items[i], b->remarks.items[i]);
  return order ? order
               : (a->remarks.count > b->remarks.count) - (a->remarks.count < b->remarks.count);
}

static findings once_each(findings all) {
  findings kept = {0};
  ADA_SORT(all, in_order);
  ADA_EACH (i, all)
    if (!i || compare_remarks(*all.items[i]->remarks.items, *all.items[i - 1]->remarks.items))
      ADA_PUSH(kept, all.items[i]);
  return kept;
}

static void print_finding(const finding *one) {
  ADA_EACH (i, one->remarks) {
    remark item = one->remarks.items[i];
    printf("%s:%d:%d: %s: %s%s\n", ada_printable(item.position.file, false), item.position.line,
           item.position.column ? item.position.column : 1, i ? "note" : "warning",
           displayed(item.text), i ? "" : ada_format(" [%s]", one->tag));
  }
}

int report(const command_line *line, findings all, const char *summary) {
  all = once_each(all);
  size_t gone = mark_old_findings(old, all);
  size_t new_count = 0;
  end_if_interrupted();
  if (line->sarif)
    write_text(line->sarif, sarif_text(all, line->baseline != NULL));
  if (line->new_baseline)
    write_text(line->new_baseline, baseline_text(all));
  ADA_EACH (i, all)
    if (!all.items[i]->is_old) {
      print_finding(all.items[i]);
      new_count++;
    }
  printf("%s%s%s", new_count && *summary ? "\n" : "", summary,
         counted(new_count, line->baseline ? "new finding" : "finding",
                 line->baseline ? "new findings" : "findings"));
  if (line->baseline)
    printf("; the baseline has %zu more, and %zu that are gone", all.count - new_count, gone);
  if (line->new_baseline)
    printf("; all are now in %s", ada_printable(line->new_baseline, false));
  if (puts(".") < 0 || fflush(stdout) != 0)
    give_up("cannot write to the standard output: %s", strerror(errno));
  /* Whoever only writes a baseline accepts what is in it. */
  return new_count && (!line->new_baseline || line->baseline) ? STATUS_FINDINGS : STATUS_CLEAN;
}
