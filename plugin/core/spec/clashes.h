/* Warnings for a C name that means something else in Ada, where a use of it would compile. */
#ifndef ADA_CORE_SPEC_CLASHES_H
#define ADA_CORE_SPEC_CLASHES_H

#include "core/spec/names/writer.h"

void ada_report_clashes(const ada_spec *spec);

#endif
