/* Where a diagnostic is, and how much it weighs. */
#ifndef ADA_CORE_BASE_SEVERITY_H
#define ADA_CORE_BASE_SEVERITY_H

#include "core/base/text.h"

/* Opaque to the core; zero is unknown. 64 bits, as GCC 15 needs. */
typedef uint64_t ada_location;

typedef enum ada_severity {
  ADA_SILENT,
  ADA_NOTE,
  ADA_WARNING,
  ADA_MERE_WARNING, /* even under -Werror */
  ADA_ERROR
} ada_severity;

typedef enum ada_warning {
#define ADA_DEFINE_WARNING(constant, name, is_on, checker) ADA_WARN_##constant,
#include "core/base/warnings.def"
#undef ADA_DEFINE_WARNING
  ADA_WARNING_COUNT
} ada_warning;

#endif
