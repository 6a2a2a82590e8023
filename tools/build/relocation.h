/* A GCC that was moved after it was built, such as conda-forge's, looks for cc1 in its own tree
   before COMPILER_PATH. GCC_EXEC_PREFIX then shows it a copy of that tree, made of links, which
   lacks the programs that we wrap. */
#ifndef ADA_TOOLS_BUILD_RELOCATION_H
#define ADA_TOOLS_BUILD_RELOCATION_H

#include "core/base/text.h"

/* What the build's environment needs beside COMPILER_PATH; nothing unless the plugin's GCC was
 * moved. */
ada_strings relocation_environment(const char *state, const char *wrappers);

/* In a wrapper: puts the real tree back into its environment and into WORDS. */
void undo_relocation(const char *state, ada_strings words);

#endif
