/* A flow graph as text, for `dump=flow`. */
#ifndef ADA_CORE_FLOW_IR_PRINT_H
#define ADA_CORE_FLOW_IR_PRINT_H

#include "core/base/table.h"
#include "core/flow/ir/graph.h"

/* Gives small numbers to what has no name. All zero is a new one. */
typedef ada_table ada_labels;
size_t ada_label_of(ada_labels *labels, const void *object);

const char *ada_variable_image(ada_labels *labels, const ada_variable *variable);
const char *ada_operator_image(ada_term_kind kind);
const char *ada_values_image(ada_choices values);
const char *ada_step_image(ada_labels *labels, const ada_step *step);
const char *ada_edge_image(ada_labels *labels, const ada_edge *edge);

#endif
