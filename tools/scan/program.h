/* The whole program: what the records of its units say, merged. */
#ifndef ADA_TOOLS_SCAN_PROGRAM_H
#define ADA_TOOLS_SCAN_PROGRAM_H

#include "build/unit.h"
#include "core/base/map.h"
#include "core/inference/evidence.h"

typedef struct unit_view {
  unit *unit;
  ada_map files, types, subjects; /* sets; a type is its macro and its shape */
  bool has_annotations;
} unit_view;

typedef struct suppression_line {
  ada_position position;
  const char *text;
  bool has_matched;
} suppression_line;

typedef struct program {
  ADA_VECTOR(unit_view *) units;
  ada_subjects subjects;
  ada_map subjects_by_key;
  ada_map shapes;           /* of the first type with each macro */
  ada_map namesakes;        /* the macros of several */
  ada_map annotation_lines; /* "file:line", for those that some unit has read */
  ADA_VECTOR(suppression_line *) suppressions;
} program;

void add_record(program *whole, unit *one, const json_t *record);

/* The parts of a record that a check has too. */
void add_suppressions(program *whole, const unit *one, const json_t *record);
ada_position position_in(const unit *one, const json_t *object);

bool sees_type(const unit_view *view, ada_complete_type type);

#endif
