#include "core/rules/depth.h"

static bool was_too_deep;

/* Once, since each type inside the outermost would repeat it. */
void ada_report_too_deep(ada_location location) {
  if (was_too_deep)
    return;
  was_too_deep = true;
  ada_error(location, "limit", "types are nested more than %d deep", ADA_MAX_DEPTH);
}

bool ada_was_too_deep(void) {
  return was_too_deep;
}
