/* The directory in which the command keeps its units between runs. */
#ifndef ADA_TOOLS_BUILD_STATE_H
#define ADA_TOOLS_BUILD_STATE_H

#include "base/command_line.h"
#include "build/unit.h"

/* Makes it if need be, and keeps other runs out. Returns its absolute path. */
const char *open_state(const command_line *line);

units units_in(const char *state);

/* Those of the state that `--merge` names. */
units merged_units(const char *directory);

/* The units of the program after BUILD. It removes those whose source has gone, and those whose
   object BUILD has made by another command. */
units settle_units(const char *state, const char *build);

#endif
