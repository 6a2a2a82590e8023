/* The options of all the commands. */
#ifndef ADA_TOOLS_BASE_COMMAND_LINE_H
#define ADA_TOOLS_BASE_COMMAND_LINE_H

#include "core/base/text.h"

typedef enum command {
  COMMAND_INFER = 1 << 0,
  COMMAND_SCAN = 1 << 1,
  COMMAND_TEST = 1 << 2,
  COMMAND_VERIFY = 1 << 3
} command;

typedef struct command_line {
  const char *output, *state, *compile_commands;
  const char *sarif, *baseline, *new_baseline;
  ada_strings annotations, suppressions, merged, include_directories, pairs;
  unsigned job_count;
  bool lists_all, wants_help;
  ada_strings operands; /* before `--` */
  ada_strings rest;     /* after it */
} command_line;

/* WORDS are those after the command's NAME. Gives up on bad usage. */
command_line parse_command_line(command which, const char *name, ada_strings words);

const char *options_help(void);

#endif
