/* Translates plans into GENERIC. */
#ifndef ADA_GCC_EXPRESSIONS_GENERATE_H
#define ADA_GCC_EXPRESSIONS_GENERATE_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/code/plan.h"
}

tree generate_expression(const ada_expr *expression);
tree generate_routine(ada_routine *routine);

/* Declares CODE's variables and returns a BIND_EXPR of its statements. */
tree generate_site(ada_routine *code, location_t location);

#endif
