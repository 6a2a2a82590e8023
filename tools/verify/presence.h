/* The choices of variants, from the expressions by which GNAT says that each is present. */
#ifndef ADA_TOOLS_VERIFY_PRESENCE_H
#define ADA_TOOLS_VERIFY_PRESENCE_H

#include "base/json.h"
#include "verify/ada_records.h"

/* One for each item of PART, whose numbers are strings; null if no discriminant decides. */
variant *read_variants(const json_t *part, const variant *outer);

/* More than any discrete type has. */
ada_choices every_integer(void);

/* Null unless TEXT is an integer in decimal. */
ada_value value_of_text(const char *text);

#endif
