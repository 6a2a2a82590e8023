/* Baselines: findings that a project has accepted. An entry has no line number, so code may move.
   docs/scan.md has the format. */
#ifndef ADA_TOOLS_REPORT_BASELINE_H
#define ADA_TOOLS_REPORT_BASELINE_H

#include "report/findings.h"

typedef struct baseline_entry {
  const char *key, *source;
  bool is_used;
} baseline_entry;
typedef ADA_VECTOR(baseline_entry) baseline;

baseline read_baseline(const char *path);
bool is_baseline(const char *text);
const char *baseline_text(findings all);

/* Each entry stands for one finding. Returns how many entries are left over. */
size_t mark_old_findings(baseline old, findings all);

/* What identifies a finding wherever its line has moved. */
const char *key_of_finding(const finding *one);

#endif
