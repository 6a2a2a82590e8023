/* Scalar types (B.3), enumerations with their codes (13.4), and their values. */
#ifndef ADA_CORE_SPEC_SCALARS_H
#define ADA_CORE_SPEC_SCALARS_H

#include "core/spec/writer.h"

const char *ada_scalar_mark(ada_context context, const ada_subtype *subtype);
const char *ada_literal_image(ada_context context, const ada_subtype *subtype, ada_value value);
ada_strings ada_choice_list_image(ada_context context, const ada_subtype *subtype,
                                  ada_choices choices);

#endif
