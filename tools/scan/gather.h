/* The first half of `infer` and `scan`: runs the build, and merges what its units show. */
#ifndef ADA_TOOLS_SCAN_GATHER_H
#define ADA_TOOLS_SCAN_GATHER_H

#include "base/command_line.h"
#include "scan/program.h"

/* With WATCHES_RUNS the build also shows what its programs do. Gives up if it fails. */
program *gather(const command_line *line, const char *state, bool watches_runs);

#endif
