/* What the files of `suppress=FILE` silence. */
#ifndef ADA_CORE_BASE_SUPPRESSIONS_H
#define ADA_CORE_BASE_SUPPRESSIONS_H

#include "core/base/severity.h"

/* Reports a file that cannot be read, and each bad line. */
void ada_read_suppressions(const char *path);

/* NAME is a tag or a typedef, and may be null. */
uint64_t ada_checksum_of_suppressions(void);
bool ada_is_type_suppressed(const char *name);
bool ada_is_function_suppressed(const char *name);
bool ada_is_line_suppressed(ada_location location);

typedef struct ada_suppression {
  const char *file, *text;
  size_t line;
  bool has_matched;
} ada_suppression;
typedef ADA_VECTOR(ada_suppression *) ada_suppressions;

ada_suppressions ada_all_suppressions(void);

/* A build names a file from wherever it runs, so leading directories need not match. */
bool ada_file_matches(const char *glob, const char *file);

#endif
