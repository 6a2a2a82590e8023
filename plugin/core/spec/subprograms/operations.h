/* Declares "=" and the stream attributes of a record, where GNAT's own would disagree with C. */
#ifndef ADA_CORE_SPEC_SUBPROGRAMS_OPERATIONS_H
#define ADA_CORE_SPEC_SUBPROGRAMS_OPERATIONS_H

#include "core/spec/subprograms/bodies.h"

/* PARENT is the type that it is derived from in Ada, or null. */
void ada_declare_operations(ada_operand operand, const ada_type *parent);

/* A function that reads each overlay, which is no component. */
void ada_declare_overlay_readers(ada_spec *spec, const ada_type *type, ada_text *text);

#endif
