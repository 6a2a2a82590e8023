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
  ada_binding *binding;
  tree alias_of; /* a function, a variable or a type; or else there is a declaration */
  ada_declaration *declaration;
};

/* In the order of their definitions, and without those that mean nothing new. PROFILES are
   the declarations of ADA_MACRO, whose macros are bound whichever header has them. */
void read_macros(ada_unit *unit, file_scope &scope, const vec<tree> &profiles,
                 auto_vec<macro> &macros);

/* The macro whose profile DECL gives, if ADA_MACRO declared it; or null. */
tree macro_of_profile(tree decl);

#endif
