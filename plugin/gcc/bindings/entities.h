/* Reads one function, variable or constant into the model. */
#ifndef ADA_GCC_BINDINGS_ENTITIES_H
#define ADA_GCC_BINDINGS_ENTITIES_H

#include "gcc/bindings/evaluate.h"

extern "C" {
#include "core/model/unit.h"
}

ada_declaration *new_declaration(ada_declaration_kind kind, tree name, location_t location);
ada_declaration *left_out(tree name, location_t location, const char *why);

/* ENTITY is a typedef, or a type with a tag's syntax. */
ada_declaration *read_type_declaration(tree entity);
const ada_subtype *read_profile(tree function_type);

/* These add what a declaration and a type say: parameters' names and attributes, and qualifiers. */
void describe_function(ada_declaration *function, tree decl);
void describe_object(ada_declaration *object, tree type);

ada_declaration *read_function(tree decl);
ada_declaration *read_variable(tree decl);
ada_declaration *read_constant(tree name, location_t location, operand constant);

#endif
