/* Runs the user's build with the plugin. COMPILER_PATH leads GCC to this program under the names
   cc1 and collect2, whatever the build calls its compiler and wherever that lies. */
#ifndef ADA_TOOLS_BUILD_BUILD_H
#define ADA_TOOLS_BUILD_BUILD_H

#include "base/command_line.h"
#include "build/unit.h"

typedef struct build {
  const char *state;
  const char *purpose;     /* units keep it, so that a command knows which were compiled for it */
  ada_strings keys;        /* for the plugin, beside `record` */
  ada_strings link_words;  /* for each link with the C library by the plugin's GCC */
  ada_strings environment; /* for the build and all that it starts */

  /* Set by start_build. */
  const char *name, *settings, *wrappers, *old_path;
} build;

/* The keys for `--annotations` and `--suppress`. */
ada_strings keys_of_files(const command_line *line);

/* What a record depends on, beside the unit's own files. */
const char *settings_of(const command_line *line);

void start_build(build *plan, const command_line *line);

/* A job whose compilers are wrapped. */
job *wrapped_job(const build *plan, ada_strings words);

/* After the jobs: says which compilers were left alone. */
void finish_build(const build *plan);

/* All three for the words after `--`. Returns the status of the build. */
int run_build(build *plan, const command_line *line);

/* Gives up, and says what may be the matter. */
_Noreturn void refuse_empty_build(void);

/* In a wrapper, whose path is PROGRAM. */
build load_build(const char *program, const char **root);

#endif
