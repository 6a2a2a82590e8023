/* `ada-unions test`: builds with the checks and the sanitizer, and reports what the tests ran into.
 */
#ifndef ADA_TOOLS_TEST_COMMAND_H
#define ADA_TOOLS_TEST_COMMAND_H

#include "base/command_line.h"

int run_test(const command_line *line);

#endif
