/* The second pass: each unit is parsed again, with the inferred annotations that concern it. Its
   record is kept under a digest of those, so a later run repeats only what has changed. */
#ifndef ADA_TOOLS_SCAN_CHECK_H
#define ADA_TOOLS_SCAN_CHECK_H

#include "base/command_line.h"
#include "core/inference/annotations.h"
#include "scan/program.h"

typedef struct checking {
  const command_line *line;
  const program *whole;
  ada_type_blocks blocks;
  bool is_thorough; /* a unit gets the types that it sees, and not only those that it uses */

  /* By unit: the file of its record, or null if it has nothing to check. */
  const char **results;
} checking;

/* A type whose annotations GCC refuses falls back, until all compile. */
void check_units(checking *work);

/* For the program of the last call of check_units. */
ada_visibility is_visible_everywhere;

#endif
