/* Uses after a call that may have changed the tag. A function that tests a tag, calls, and then
   uses the variant that it tested for, relies on that callee to leave the tag alone. So its other
   tests of that tag hold across that callee too. */
#ifndef ADA_CORE_FLOW_VERDICTS_RELIANCE_H
#define ADA_CORE_FLOW_VERDICTS_RELIANCE_H

#include "core/flow/verdicts/uses.h"

/* For a use that the present value of its tag does not decide, as VERDICT shows. */
void ada_judge_by_former_tag(ada_analysis *analysis, ada_use use, ada_verdict verdict);

/* At the end of the function: withdraws each finding whose calls it does not rely on. */
void ada_settle_reliance(ada_analysis *analysis);

#endif
