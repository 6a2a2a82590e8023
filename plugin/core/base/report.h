/* Diagnostics: their tags and their severity. The host prints them. Backquotes mark quoted text. */
#ifndef ADA_CORE_BASE_REPORT_H
#define ADA_CORE_BASE_REPORT_H

#include "core/base/host.h"

void ada_report(ada_severity severity, ada_location location, const char *tag, const char *message);

typedef struct ada_diagnostic {
  ada_position position;
  const char *function, *text;
  const char *tag; /* null for a note, which belongs to the one before */
} ada_diagnostic;
typedef ADA_VECTOR(ada_diagnostic) ada_diagnostics;

/* Those that were shown, if `record` is on. */
ada_diagnostics ada_shown_diagnostics(void);

/* RULE is a clause of the RM, or "usage", "limit", "option", "output" or "ada-spec". Returns
   false if `permissive` made it a warning. */
bool ada_error(ada_location location, const char *rule, const char *format, ...) ADA_PRINTF(3, 4);

/* A warning that has no option of its own. */
void ada_caution(ada_location location, const char *rule, const char *format, ...) ADA_PRINTF(3, 4);

/* Belongs to the last error or warning, and is dropped if that was. */
void ada_note(ada_location location, const char *format, ...) ADA_PRINTF(2, 3);

#endif
