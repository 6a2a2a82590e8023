/* The warnings that options and suppression files can turn off. */
#ifndef ADA_CORE_BASE_WARNINGS_H
#define ADA_CORE_BASE_WARNINGS_H

#include "core/base/report.h"

extern const char *const ada_warning_names[ADA_WARNING_COUNT];

void ada_warn(ada_location location, ada_warning warning, const char *format, ...) ADA_PRINTF(3, 4);

#endif
