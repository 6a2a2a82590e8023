/* The operations whose operands GCC is still parsing. An inner one is expanded first. */
#ifndef ADA_GCC_FRONTEND_PARSING_H
#define ADA_GCC_FRONTEND_PARSING_H

#include "gcc/base/trees.h"

void open_operation(const char *name);
void close_operation();
bool is_inside_unchecked();

/* Makes the decay of an array in an operand leave a trace, for original_operand to undo. */
void watch_conversions();

#endif
