/* Takes apart the command that GCC's driver gives cc1. */
#ifndef ADA_TOOLS_BUILD_CC1_COMMAND_H
#define ADA_TOOLS_BUILD_CC1_COMMAND_H

#include "core/base/text.h"

typedef struct cc1_command {
  const char *source;     /* null for the standard input */
  const char *object;     /* as the driver was told it, or "" */
  ada_strings repeatable; /* the options with which it can run again, and write nothing */
  bool only_preprocesses, is_preprocessed, is_assembly, makes_header;
  bool is_split;   /* the driver preprocesses and compiles in two runs */
  bool has_plugin; /* the build loads it already */
} cc1_command;

/* WORDS start with the program. */
cc1_command read_cc1_command(ada_strings words);

#endif
