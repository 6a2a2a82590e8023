/* What the user chose with `ada-spec-rename` and `ada-spec-omit`. */
#ifndef ADA_CORE_SPEC_NAMES_CHOSEN_H
#define ADA_CORE_SPEC_NAMES_CHOSEN_H

#include "core/base/text.h"

/* Reports each malformed rename, and returns false if there is one. */
bool ada_read_renames(void);

/* The Ada name for what C spells IN_C, such as "exit" or "struct stat"; or null. */
const char *ada_chosen_name(const char *in_c);
bool ada_is_omitted(const char *in_c);

/* Warns of each of those options that the two functions above never matched. */
void ada_report_unused_choices(void);

#endif
