/* The keys of -fplugin-arg-ada_unchecked_union-KEY[=VALUE]. */
#ifndef ADA_CORE_BASE_OPTION_PARSER_H
#define ADA_CORE_BASE_OPTION_PARSER_H

#include "core/base/options.h"

/* VALUE is null if there is no "=". Reports a bad key or value and returns false. */
bool ada_set_option(const char *key, const char *value);
const char *ada_options_help(void);

#endif
