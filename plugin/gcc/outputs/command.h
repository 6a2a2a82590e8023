/* The files that the user's command reads and writes, apart from the plugin's reports. */
#ifndef ADA_GCC_OUTPUTS_COMMAND_H
#define ADA_GCC_OUTPUTS_COMMAND_H

#include "gcc/base/trees.h"

/* Neither file need exist. */
bool is_same_file(const char *a, const char *b);

/* What the command uses the file at PATH for, such as "an input file"; or null. */
const char *other_use_of(const char *path);

/* The source that the command has compiled just before this one, or null. */
const char *previous_unit();

#endif
