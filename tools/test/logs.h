/* Reads what the run-time library has logged. */
#ifndef ADA_TOOLS_TEST_LOGS_H
#define ADA_TOOLS_TEST_LOGS_H

#include "build/unit.h"
#include "core/base/host.h"

/* One report of one process. A text that it lacks is empty. */
typedef struct sighting {
  ada_position position;
  const char *message;
  const char *kind, *type, *written, *read;
  ada_position other;  /* the write, or the load of the tag after a dead write; or it has no file */
  ada_strings callers; /* from the function of the site outward */
} sighting;
typedef ADA_VECTOR(sighting *) sightings;

/* BUILT helps to find a file whose name is relative. It passes on the library's warnings. */
sightings read_logs(const char *directory, units built);

#endif
