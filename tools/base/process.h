/* Runs other programs. An interrupt stops them, and then ends the command. */
#ifndef ADA_TOOLS_BASE_PROCESS_H
#define ADA_TOOLS_BASE_PROCESS_H

#include "core/base/text.h"

typedef struct job {
  ada_strings words;
  const char *directory;   /* null for the present one */
  ada_strings environment; /* "NAME=VALUE" to set, or "NAME" to remove */
  bool is_captured;        /* or else all that it prints goes to standard error */
  bool keeps_output;       /* unless this says to leave its standard output alone */

  /* Once it has ended. */
  int status; /* as a shell gives it */
  const char *output;
} job;
typedef ADA_VECTOR(job *) jobs;

void catch_interrupts(void);
void end_if_interrupted(void);

/* Returns whether it succeeded. */
bool run_job(job *one);

/* PROGRESS names the work, for a terminal. */
void run_jobs(jobs all, unsigned at_once, const char *progress);

/* Replaces this process. */
_Noreturn void become(ada_strings words);

/* A command as a shell, or GCC for `@file`, would split it. Nothing is expanded. */
ada_strings split_words(const char *text);

#define WORDS(...) words_of((const char *const[]){__VA_ARGS__, NULL})
ada_strings words_of(const char *const *items);
void add_words(ada_strings *to, ada_strings more);

#endif
