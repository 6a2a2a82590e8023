/* Reads one function, variable or constant into the model. */
#ifndef ADA_GCC_BINDINGS_ENTITIES_H
#define ADA_GCC_BINDINGS_ENTITIES_H

#include "gcc/bindings/evaluate.h"

extern "C" {
#include "core/model/unit.h"
}

ada_declaration *new_declaration(ada_declaration_kind kind, tree name, location_t location);
ada_declaration *left_out(tree name, location_t location, const char *why);
ada_declaration *read_function(tree decl);
ada_declaration *read_variable(tree decl);
ada_declaration *read_constant(tree name, location_t location, operand constant);

#endif
