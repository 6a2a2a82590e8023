/* `record=FILE`: what ada-unions needs to know of one unit, as JSON. It is no stored format: the
   command refuses a record of another version, and has the unit compiled again. */
#ifndef ADA_CORE_INFERENCE_RECORD_H
#define ADA_CORE_INFERENCE_RECORD_H

#include "core/inference/evidence.h"

enum { ADA_RECORD_VERSION = 1 };

/* The rest of a record is what the core has gathered itself. */
typedef struct ada_unit_record {
  bool has_annotations;
  ada_strings files; /* that the unit has read */
  ADA_VECTOR(const ada_complete_type *) types;
  ADA_VECTOR(ada_position) annotation_lines; /* those of `annotations=FILE` that were not skipped */
} ada_unit_record;

const char *ada_record_json(const ada_unit_record *record);

#endif
