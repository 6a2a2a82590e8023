/* The user's own functions for equality and the stream attributes (13.3). */
#ifndef ADA_CORE_RULES_OVERRIDES_H
#define ADA_CORE_RULES_OVERRIDES_H

#include "core/model/model.h"

/* A parameter or result. It is no model of its type, since to read that would freeze it. */
typedef struct ada_profile_item {
  bool is_pointer; /* if so, the rest describes what it designates */
  bool is_constant, is_boolean;
  ada_handle type;
  const char *tag;
  bool is_uint64;
} ada_profile_item;

/* A function that is offered for an operation of a type. */
typedef struct ada_overrider {
  const char *name;
  ada_location location;
  bool is_nested, is_variadic;
  ada_profile_item result;
  ADA_VECTOR(ada_profile_item) parameters;
  ada_handle type;
  const char *type_spelling;
} ada_overrider;

/* These return false after an error. */
bool ada_check_override(const ada_annotation *annotation, const ada_overrider *function);
bool ada_collect_overrides(ada_type *type);

#endif
