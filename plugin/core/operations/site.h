/* The place where a program calls an operation, and the plan for it. */
#ifndef ADA_CORE_OPERATIONS_SITE_H
#define ADA_CORE_OPERATIONS_SITE_H

#include "core/code/plan.h"

typedef struct ada_site {
  const char *operation; /* "ada_equal" */
  ada_location location;
  bool may_warn; /* not under sizeof, nor where warnings are suppressed */
  ada_routine code;
  ada_expr *result;
  ada_exprs constraint; /* the nominal constraint of a result that is a view */
} ada_site;

#endif
