/* Groups reports by their cause: the union, the member written and the member read. */
#ifndef ADA_TOOLS_TEST_CAUSES_H
#define ADA_TOOLS_TEST_CAUSES_H

#include "report/findings.h"
#include "test/logs.h"

typedef struct listing {
  findings listed;     /* one for each cause, with its sites as notes */
  const char *summary; /* counts those that are not listed */
} listing;

listing list_causes(sightings seen, const command_line *line);

#endif
