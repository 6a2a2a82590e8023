#include "core/base/options.h"

ada_option_values ada_options = {.severity = {
#define ADA_DEFINE_WARNING(constant, name, is_on, checker) (is_on) ? ADA_WARNING : ADA_SILENT,
#include "core/base/warnings.def"
#undef ADA_DEFINE_WARNING
                                 }};
