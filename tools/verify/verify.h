/* `ada-unions verify`: compares Ada records with the C types that they stand for (B.3). */
#ifndef ADA_TOOLS_VERIFY_VERIFY_H
#define ADA_TOOLS_VERIFY_VERIFY_H

#include "base/command_line.h"

int run_verify(const command_line *line);

#endif
