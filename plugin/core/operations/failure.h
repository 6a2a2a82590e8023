/* What a failed `check` says. A unit has one block of text and numbers for all its checks, with no
   address in it, and a site is only a number: a place in that block, and a line.
   runtime/abi.h has the format. */
#ifndef ADA_CORE_OPERATIONS_FAILURE_H
#define ADA_CORE_OPERATIONS_FAILURE_H

#include "core/code/data.h"

/* ada-unions has to find the file from wherever it was compiled, so for that it is absolute. */
ada_position ada_position_for_report(ada_location location);

/* For reports: "token.as". It starts with the nearest type that has a name. */
const char *ada_name_of_part(const ada_variant_part *part);

/* VARIANT is null for a constraint, and then SUBJECT is what has it. Otherwise it is what is read.
 */
ada_expr *ada_site_number(const ada_discriminant *discriminant, const ada_variant *variant,
                          ada_mode mode, const char *subject, ada_location location);

/* Takes a site's number, and the discriminant or its address. */
ada_routine *ada_failure_routine(ada_mode mode, bool takes_address);

/* The block, once every check is planned. Null if there is none. */
ada_data *ada_finish_failures(void);

#endif
