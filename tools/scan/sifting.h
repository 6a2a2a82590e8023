/* Sifts the warnings of a scan, by the rules of core/inference/strays.h. */
#ifndef ADA_TOOLS_SCAN_SIFTING_H
#define ADA_TOOLS_SCAN_SIFTING_H

#include "core/inference/annotations.h"
#include "core/inference/strays.h"
#include "report/findings.h"
#include "scan/program.h"

void add_strays(ada_strays *all, const unit *one, const json_t *record);

/* A type that the user has annotated keeps just the warnings that the plugin alone would give. */
findings sifted(findings all, ada_strays strays, ada_type_blocks inferred);

#endif
