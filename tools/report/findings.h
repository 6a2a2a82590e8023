/* What a command has found, and how that is reported. */
#ifndef ADA_TOOLS_REPORT_FINDINGS_H
#define ADA_TOOLS_REPORT_FINDINGS_H

#include "base/command_line.h"
#include "core/base/host.h"

/* The file is relative to the working directory where it can be. Backquotes mark quoted text. */
typedef struct remark {
  ada_position position;
  const char *text;
} remark;

typedef struct finding {
  const char *tag;
  const char *scope;          /* the function or type that it is in, or null */
  ADA_VECTOR(remark) remarks; /* the warning, then its notes */
  bool is_old;                /* the baseline has it */
} finding;
typedef ADA_VECTOR(finding *) findings;

finding *add_finding(findings *all, const char *tag, const char *scope, ada_position position,
                     const char *text);
void add_remark(finding *one, ada_position position, const char *text);
int compare_positions(ada_position a, ada_position b);

/* Without its end; empty if it cannot be read. */
const char *source_line(ada_position position);

#endif
