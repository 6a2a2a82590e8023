/* Pointers whose designated objects (3.10) are part of the value. */
#ifndef ADA_CORE_RULES_POINTERS_H
#define ADA_CORE_RULES_POINTERS_H

#include "core/model/model.h"

/* The error for an ADA_COUNT that names no member. */
void ada_report_missing_count(const ada_follow *follow);

#endif
