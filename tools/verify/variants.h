/* Where an Ada record has other members than its C type: none for some bits, or other choices. */
#ifndef ADA_TOOLS_VERIFY_VARIANTS_H
#define ADA_TOOLS_VERIFY_VARIANTS_H

#include "report/findings.h"
#include "verify/matching.h"

void compare_coverage(const matching *all, findings *found);

/* Returns why some choices of an annotated type could not be compared, or null. */
const char *compare_choices(const matching *all, findings *found);

#endif
