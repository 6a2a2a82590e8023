/* The bodies of "=" and of the stream attributes. They stand in a package of their own, from which
   the spec imports them, so that the spec can still be compiled alone. */
#ifndef ADA_CORE_SPEC_SUBPROGRAMS_BODIES_H
#define ADA_CORE_SPEC_SUBPROGRAMS_BODIES_H

#include "core/spec/names/writer.h"

/* Whether GNAT's would differ from the one that C has with no override of TYPE itself. */
bool ada_needs_own_equality(const ada_type *type);
bool ada_needs_own_streams(const ada_type *type);

/* "procedure NAME (...)" */
const char *ada_operation_heading(ada_context context, ada_operand operand, ada_override_kind kind,
                                  const char *name, int indent);

/* Returns its external name. */
const char *ada_write_operation(ada_operand operand, ada_override_kind kind);

#endif
