/* `--compile-commands`: compiles the units that a compile_commands.json lists, and writes no
 * object. */
#ifndef ADA_TOOLS_SCAN_DATABASE_H
#define ADA_TOOLS_SCAN_DATABASE_H

#include "build/build.h"

/* Skips the entries that the state has, and removes the units of other entries. */
void compile_database(build *plan, const command_line *line);

#endif
