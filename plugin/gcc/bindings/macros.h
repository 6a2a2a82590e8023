/* The macros of the headers that a spec binds, as they stand at the end of the unit. */
#ifndef ADA_GCC_BINDINGS_MACROS_H
#define ADA_GCC_BINDINGS_MACROS_H

#include "gcc/bindings/evaluate.h"

extern "C" {
#include "core/model/unit.h"
}

struct macro {
  tree name;
  location_t location;
  const char *why_left_out; /* or else one of the next two is set */
  tree alias_of;            /* a function, a variable or a type */
  operand value;
};

/* In the order of their definitions, and without those that mean nothing new. */
void read_macros(ada_unit *unit, file_scope &scope, auto_vec<macro> &macros);

#endif
