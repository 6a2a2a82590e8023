/* C's side of `ada-unions verify`: every struct and union of a unit, as JSON. Only
   tools/verify/c_records.c reads it, so its form is no promise. */
#ifndef ADA_CORE_VERIFY_RECORDS_H
#define ADA_CORE_VERIFY_RECORDS_H

#include "core/model/unit.h"

/* TYPES are the tags and typedefs of records. */
const char *ada_records_json(ada_declarations types);

#endif
