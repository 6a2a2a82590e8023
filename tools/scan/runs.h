/* The evidence of a run: the table that observer/observer.c fills. */
#ifndef ADA_TOOLS_SCAN_RUNS_H
#define ADA_TOOLS_SCAN_RUNS_H

#include "core/inference/evidence.h"

/* Makes the file if need be, and returns the setting that leads the observer to it. */
const char *prepare_runs(const char *state);

/* Adds an observation for each value that the runs of a state have seen. */
void add_runs(ada_subjects subjects, const char *state);

#endif
