/* `ada-unions scan` and `ada-unions infer`. Each returns its status. */
#ifndef ADA_TOOLS_SCAN_COMMANDS_H
#define ADA_TOOLS_SCAN_COMMANDS_H

#include "base/command_line.h"

int run_scan(const command_line *line);
int run_infer(const command_line *line);

#endif
