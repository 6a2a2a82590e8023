/* Diagnostics: their tags and their severity. The host prints them. Backquotes mark quoted text. */
#ifndef ADA_CORE_BASE_REPORT_H
#define ADA_CORE_BASE_REPORT_H

#include "core/base/text.h"

/* Opaque to the core; zero is unknown. 64 bits, as GCC 15 needs. */
typedef uint64_t ada_location;

typedef enum ada_severity { ADA_SILENT, ADA_NOTE, ADA_WARNING, ADA_ERROR } ada_severity;

typedef enum ada_warning {
  ADA_WARN_PROGRAM_ERROR,
  ADA_WARN_CONSTRAINT_ERROR,
  ADA_WARN_WRONG_VARIANT,
  ADA_WARN_BYTEWISE,
  ADA_WARN_STREAM_POINTER,
  ADA_WARN_DEAD_WRITE,
  ADA_WARN_DEAD_BYTES,
  ADA_WARN_UNGUARDED,
  ADA_WARN_UNGUARDED_WRITE,
  ADA_WARNING_COUNT
} ada_warning;

extern const char *const ada_warning_names[ADA_WARNING_COUNT];

/* RULE is a clause of the RM, or "usage", "limit", "option", "output" or "ada-spec". Returns
   false if `permissive` made it a warning. */
bool ada_error(ada_location location, const char *rule, const char *format, ...) ADA_PRINTF(3, 4);
void ada_warn(ada_location location, ada_warning warning, const char *format, ...) ADA_PRINTF(3, 4);

/* A warning that has no option of its own. */
void ada_caution(ada_location location, const char *rule, const char *format, ...) ADA_PRINTF(3, 4);

/* Belongs to the last error or warning, and is dropped if that was. */
void ada_note(ada_location location, const char *format, ...) ADA_PRINTF(2, 3);

#endif
