/* Which C type each Ada record stands for. */
#ifndef ADA_TOOLS_VERIFY_PAIRING_H
#define ADA_TOOLS_VERIFY_PAIRING_H

#include "report/findings.h"
#include "verify/matching.h"

/* Compares each pair, and returns the summary. CHOSEN are the arguments of `--pair`. */
const char *compare_records(ada_records in_ada, c_unit in_c, ada_strings chosen, findings *found);

#endif
