/* Ada's calls of the C functions that override an operation. */
#ifndef ADA_CORE_SPEC_SUBPROGRAMS_OVERRIDERS_H
#define ADA_CORE_SPEC_SUBPROGRAMS_OVERRIDERS_H

#include "core/spec/names/writer.h"

/* Adds to TEXT the declarations and statements of operation KIND of TYPE, which is MARK in Ada. */
void ada_call_overrider(ada_spec *spec, const ada_type *type, const char *mark,
                        ada_override_kind kind, ada_text *text);

#endif
