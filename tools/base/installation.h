/* Where the command finds the rest of the project, in a build tree or in any prefix. */
#ifndef ADA_TOOLS_BASE_INSTALLATION_H
#define ADA_TOOLS_BASE_INSTALLATION_H

#include "core/base/text.h"

const char *own_executable(void);

/* A file beside the plugin. */
const char *library_file(const char *name);

/* The options of GCC that load the plugin with KEYS, and let a unit find its headers. */
ada_strings plugin_options(ada_strings keys);

#endif
