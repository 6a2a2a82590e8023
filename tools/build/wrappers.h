/* This program as cc1 and as collect2. Each runs the real one, and returns its status. */
#ifndef ADA_TOOLS_BUILD_WRAPPERS_H
#define ADA_TOOLS_BUILD_WRAPPERS_H

#include "core/base/text.h"

int wrap_compiler(ada_strings words);
int wrap_linker(ada_strings words);

#endif
