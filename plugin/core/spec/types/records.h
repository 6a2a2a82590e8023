/* Record types with their representation clauses (13.5.1). This and types.c call each other, as a
   record has components and a component may be a record. */
#ifndef ADA_CORE_SPEC_TYPES_RECORDS_H
#define ADA_CORE_SPEC_TYPES_RECORDS_H

#include "core/spec/names/writer.h"

const char *ada_declare_record(ada_context context, const ada_type *type);

/* A twin of TYPE whose discriminants have defaults. */
const char *ada_declare_mutable(ada_context context, const ada_type *type);

/* If it is a supplier's, the package will check its size. */
void ada_note_use_of_record(ada_spec *spec, const ada_type *type);

#endif
