/* Finds the conditions of an annotation file that were false in every unit, as after a typo. */
#ifndef ADA_TOOLS_SCAN_GUARDS_H
#define ADA_TOOLS_SCAN_GUARDS_H

#include "core/base/map.h"

typedef struct guard {
  int line;
  const char *text;
} guard;
typedef ADA_VECTOR(guard) guards;

/* LINES_READ has "file:line" for each line with a token or an #include that some unit has read. */
guards unmet_guards(const char *file, const ada_map *lines_read);

#endif
