/* The summary of a scan. It shows what was checked, and what the user gave that had no effect. */
#ifndef ADA_TOOLS_SCAN_SUMMARY_H
#define ADA_TOOLS_SCAN_SUMMARY_H

#include "core/inference/annotations.h"
#include "scan/program.h"

typedef struct checked_union {
  const char *title, *tag;
  ada_position position;
  ada_map accesses; /* a flag for each place: whether it was judged */
  size_t count, judged;
} checked_union;

typedef struct census {
  ADA_VECTOR(checked_union *) unions;
  ada_map by_key;
} census;

void add_to_census(census *all, const unit *one, const json_t *record);
const char *summary_of(const program *whole, census checked, ada_conclusions conclusions,
                       ada_type_blocks blocks);

/* A line for each guard in FILES that no unit met, and for each suppression that matched nothing.
 */
const char *unused_input(const program *whole, ada_strings files);

#endif
