/* Static objects that plans refer to. */
#ifndef ADA_CORE_CODE_DATA_H
#define ADA_CORE_CODE_DATA_H

#include "core/code/plan.h"

/* Who shares an object of one name. A module is a program or a shared object. */
typedef enum ada_scope { ADA_IN_UNIT, ADA_IN_MODULE, ADA_IN_PROCESS, ADA_IN_THREAD } ada_scope;

typedef struct ada_data {
  const char *name;
  ada_scope scope;
  uint64_t size;     /* of a variable, which starts as zeros */
  ada_exprs members; /* of a constant: integers and addresses, each after the last */
  const char *text;  /* or SIZE bytes that are known only at the end of the unit */
  ada_handle handle; /* the host's to set */
} ada_data;

/* These return the object's address. One name, or one KEY, always gives the same object. */
ada_expr *ada_static_variable(const char *name, ada_scope scope, uint64_t size);
ada_expr *ada_static_constant(ada_key key, const char *name, ada_exprs members);

/* The same in every unit and on every host. */
uint64_t ada_hash_of(const char *text);

#endif
