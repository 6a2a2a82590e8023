/* What operations leave in a function for the flow pass, which removes it. */
#ifndef ADA_GCC_EXPRESSIONS_MARKERS_H
#define ADA_GCC_EXPRESSIONS_MARKERS_H

#include "gcc/base/trees.h"

/* Says that a function holds a marker, even if the unit has no annotated type. */
void request_flow_pass();

/* The arguments of a view marker. */
enum { VIEW_POINTER, VIEW_IS_RUN_TIME, VIEW_LOCATION, VIEW_VALUES };

struct view_finder {
  /* The arguments of the view marker that POINTER comes from. Returns false if there is none. */
  virtual bool find(tree pointer, auto_vec<tree> &arguments) const;
  virtual ~view_finder() = default;
};

/* Wraps a pointer in a call that carries a nominal constraint. */
tree mark_view(tree pointer, const vec<tree> &values, bool is_run_time, location_t location);
bool is_view_marker(tree function);

/* A statement which says that an operation reads REFERENCE. */
tree mark_read(tree reference, location_t location);
bool is_read_marker(tree function);

/* ada_unchecked selects through copies of a union's fields, until the flow pass. */
tree unchecked_field(tree field);
tree original_field(tree field);
bool is_unchecked(tree reference);

/* FUNCTION is a routine with ADA_ROUTINE_FILLS. */
void mark_as_filling(tree function);
bool is_filling(tree function);

#endif
