/* Findings as SARIF 2.1.0. */
#ifndef ADA_TOOLS_REPORT_SARIF_H
#define ADA_TOOLS_REPORT_SARIF_H

#include "report/findings.h"

const char *sarif_text(findings all, bool has_baseline);
bool is_our_sarif(const char *text);

#endif
