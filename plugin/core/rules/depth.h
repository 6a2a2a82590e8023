/* The limit on how deep types nest. */
#ifndef ADA_CORE_RULES_DEPTH_H
#define ADA_CORE_RULES_DEPTH_H

#include "core/model/model.h"

void ada_report_too_deep(ada_location location);
bool ada_was_too_deep(void);

#endif
