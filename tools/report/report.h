/* The report flags, and the status that findings give. */
#ifndef ADA_TOOLS_REPORT_REPORT_H
#define ADA_TOOLS_REPORT_REPORT_H

#include "report/findings.h"

/* Before any work: reads the baseline, and gives up if an output would replace a file of the
 * user's. */
void prepare_report(const command_line *line);

/* Prints the new findings, once each and in order, then SUMMARY and a count. Writes the files that
   the flags ask for. Returns the status. */
int report(const command_line *line, findings all, const char *summary);

#endif
