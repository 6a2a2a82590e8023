/* What the processes of a run have seen at the reads of unions: a hash table in a file that they
   all map. Nothing has to be flushed, so a process that crashes or calls exec loses nothing. */
#ifndef ADA_TOOLS_OBSERVER_TABLE_H
#define ADA_TOOLS_OBSERVER_TABLE_H

#include <stdint.h>

#define ADA_RUNS_VARIABLE "ADA_UNIONS_RUNS"

enum { ADA_RUN_ENTRIES = 1 << 20, ADA_RUN_MOST_COUNTED = 16, ADA_RUN_MOST_VALUES = 64 };

/* With ADA_RUN_VALUES added to its candidate, an entry counts that candidate's values instead. */
enum { ADA_RUN_VALUES = 1 << 8 };

typedef struct ada_run_entry {
  uint64_t key; /* zero while it is free */
  uint64_t probe, value;
  uint32_t candidate, count;
} ada_run_entry;

#endif
