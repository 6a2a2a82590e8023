/* Sifts the warnings about two members on one path, as core/inference/mixes.h describes. */
#ifndef ADA_TOOLS_SCAN_MIXES_H
#define ADA_TOOLS_SCAN_MIXES_H

#include "core/inference/annotations.h"
#include "core/inference/mixes.h"
#include "report/findings.h"
#include "scan/program.h"

void add_mixes(ada_mixes *all, const unit *one, const json_t *record);

/* Drops each mix that is deliberate, or is of a type whose unknown values the user has declared. */
findings without_excused_mixes(findings all, ada_mixes mixes, ada_type_blocks inferred);

#endif
