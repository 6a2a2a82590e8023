/* How the command ends, and what it says on the way. */
#ifndef ADA_TOOLS_BASE_STATUS_H
#define ADA_TOOLS_BASE_STATUS_H

#include "core/base/text.h"

enum { STATUS_CLEAN, STATUS_FINDINGS, STATUS_TROUBLE };

/* These print "ada-unions: " and a line on standard error. Backquotes mark quoted text. */
void tell(const char *format, ...) ADA_PRINTF(1, 2);
_Noreturn void give_up(const char *format, ...) ADA_PRINTF(1, 2);

/* Only on a terminal. The next call replaces the line, and a null WHAT clears it. */
void show_progress(const char *what, size_t done, size_t total);

/* TEXT with plain quotes, and with escapes for what a terminal would obey. */
const char *displayed(const char *text);

/* "1 unit", "2 units". */
const char *counted(size_t count, const char *one, const char *many);

#endif
